/** Internal: local search, which improves a given cover. */
@NullMarked
package dev.treefold.search.local;

import org.jspecify.annotations.NullMarked;
