package dev.treefold.program.search.mip;

import java.util.List;

/** A proof about one node of a {@link SparseProgram}, in floating point. {@link CertificateWriter} makes it exact. */
sealed interface FloatProof {
    /** Returns about how many steps it takes to write down. */
    long steps();

    /**
     * Prices on the node's rows.
     *
     * @param order its children or variables, counted from 0; empty at width 0
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Priced(double[] prices, double width, int[] order, List<FloatProof> children, long steps)
            implements FloatProof {
        private static final int[] NO_ORDER = {};

        static Priced of(double[] prices, List<FloatProof> children) {
            return of(prices, 0, NO_ORDER, children);
        }

        static Priced of(double[] prices, double width, int[] order, List<FloatProof> children) {
            long steps = 1;
            for (FloatProof child : children) {
                steps += child.steps();
            }
            return new Priced(prices, width, order, children, steps);
        }
    }

    /**
     * A split.
     *
     * @param variable counted from the node's first, so that equal leaves can share a proof
     */
    record Branched(int variable, double atMost, FloatProof low, FloatProof high, long steps) implements FloatProof {
        static Branched of(int variable, double atMost, FloatProof low, FloatProof high) {
            return new Branched(variable, atMost, low, high, 1 + low.steps() + high.steps());
        }
    }
}
