package dev.treefold.program;

import dev.treefold.lattice.IntVector;
import java.math.BigInteger;

/** A choice for one brick, with what it adds to the row sums and to the cost. */
record Move(IntVector vector, Sums sums, BigInteger cost) {}
