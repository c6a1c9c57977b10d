/** Exact integer vectors and matrices, kernels, Graver and Hilbert bases, and positive sums. */
@NullMarked
package dev.treefold.lattice;

import org.jspecify.annotations.NullMarked;
