/** Internal: 4ti2's projects, and matrices and bases as JSON. */
@NullMarked
package dev.treefold.io.matrix;

import org.jspecify.annotations.NullMarked;
