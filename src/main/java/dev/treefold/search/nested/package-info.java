/** Internal: nested decomposition, which bounds the salesmen for a small budget by pricing weights at each vertex. */
@NullMarked
package dev.treefold.search.nested;

import org.jspecify.annotations.NullMarked;
