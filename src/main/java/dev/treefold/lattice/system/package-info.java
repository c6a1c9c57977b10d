/** Internal: 4ti2's systems, whose variables may be bounded or free and whose rows may be inequalities. */
@NullMarked
package dev.treefold.lattice.system;

import org.jspecify.annotations.NullMarked;
