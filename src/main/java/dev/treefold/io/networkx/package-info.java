/** Internal: networkx's edge lists and node-link JSON, in which an edge's weight is one of its attributes. */
@NullMarked
package dev.treefold.io.networkx;

import org.jspecify.annotations.NullMarked;
