/** Internal: what all readers of trees share, and the readers of scheduling and bin-packing files. */
@NullMarked
package dev.treefold.io.trees;

import org.jspecify.annotations.NullMarked;
