package dev.treefold.program;

import dev.treefold.lattice.IntVector;

/**
 * A node of a program's shape. It demands that its block times the sum of the bricks below it be its right-hand side.
 *
 * @param depth 0 at the root, and so the index of the node's block; the paper's level is one more
 * @param from the first brick below the node
 * @param to one more than the last brick below it
 */
public record Node(int depth, int from, int to, IntVector rhs) {}
