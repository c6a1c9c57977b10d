/** Internal: one reader for each format of trees that is not a table, and the edges that all readers collect. */
@NullMarked
package dev.treefold.io.trees;

import org.jspecify.annotations.NullMarked;
