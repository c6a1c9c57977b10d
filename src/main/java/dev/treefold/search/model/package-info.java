/** Internal: the reduced tree, and the covers, bounds and worker state that all methods of the search share. */
@NullMarked
package dev.treefold.search.model;

import org.jspecify.annotations.NullMarked;
