/** Internal: the layout and drawing of an answer, as SVG or for Graphviz. */
@NullMarked
package dev.treefold.io.picture;

import org.jspecify.annotations.NullMarked;
