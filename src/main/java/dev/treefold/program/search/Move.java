package dev.treefold.program.search;

import dev.treefold.lattice.IntVector;
import java.math.BigInteger;

/** A choice for one brick, with what it adds to the row sums and to the cost. */
record Move(IntVector vector, RowSums sums, BigInteger cost) {}
