/** Internal: methods that build a cover from nothing. */
@NullMarked
package dev.treefold.search.construct;

import org.jspecify.annotations.NullMarked;
