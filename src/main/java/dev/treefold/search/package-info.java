/** Heuristics, bounds and column generation: the untrusted part, reached through {@code solve}. */
@NullMarked
package dev.treefold.search;

import org.jspecify.annotations.NullMarked;
