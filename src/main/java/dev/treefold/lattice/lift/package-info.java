/** Internal: Hemmecke's project-and-lift, the fast way to Graver and Hilbert bases. */
@NullMarked
package dev.treefold.lattice.lift;

import org.jspecify.annotations.NullMarked;
