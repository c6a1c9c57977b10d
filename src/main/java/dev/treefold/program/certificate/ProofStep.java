package dev.treefold.program.certificate;

import dev.treefold.lattice.IntVector;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.lang3.Validate;

/** One step of a proof about a program. It speaks of one node of the shape, and of the points below that node. */
public sealed interface ProofStep {
    /** Calls the function for this step's kind. A new kind cannot compile until every caller handles it. */
    <T> T match(Function<Prices, T> prices, Function<Split, T> split, Function<Lattice, T> lattice);

    /**
     * Puts prices on the node's rows. A proof for each of the node's children follows, from left to right.
     *
     * @param width how far above the Lagrangian bound the dynamic program lists the outcomes; at 0 it does not run
     * @param order the node's children, or a leaf's variables, in the order that the dynamic program takes them,
     *     counted from 0; empty for left to right
     */
    record Prices(IntVector prices, BigInteger width, List<Integer> order) implements ProofStep {
        public Prices {
            order = List.copyOf(order);
            Validate.isTrue(width.signum() >= 0, "a width cannot be negative");
        }

        @Override
        public <T> T match(Function<Prices, T> prices, Function<Split, T> split, Function<Lattice, T> lattice) {
            return prices.apply(this);
        }
    }

    /** Branches on a variable below the node. Two proofs for the same node follow: x ≤ atMost, then x ≥ atMost + 1. */
    record Split(int brick, int variable, BigInteger atMost) implements ProofStep {
        @Override
        public <T> T match(Function<Prices, T> prices, Function<Split, T> split, Function<Lattice, T> lattice) {
            return split.apply(this);
        }
    }

    /**
     * Shows that the node has no point: a sum of equations has only multiples of the modulus on its left, and none on its right.
     *
     * @param multipliers for the rows of the node and of each node below it, in depth-first order
     */
    record Lattice(BigInteger modulus, List<IntVector> multipliers) implements ProofStep {
        public Lattice {
            multipliers = List.copyOf(multipliers);
            Validate.isTrue(modulus.signum() > 0, "a modulus must be positive");
        }

        @Override
        public <T> T match(Function<Prices, T> prices, Function<Split, T> split, Function<Lattice, T> lattice) {
            return lattice.apply(this);
        }
    }
}
