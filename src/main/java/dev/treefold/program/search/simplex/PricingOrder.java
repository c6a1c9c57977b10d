package dev.treefold.program.search.simplex;

import java.util.stream.IntStream;

/**
 * The order in which the simplex looks at the nodes. In a large tree most nodes are far from having a column to offer, so
 * after each round through all of them it keeps for a while to those that were nearest, which is known as sifting.
 */
final class PricingOrder {
    private static final int SMALL = 1_000;
    private static final int SHARE = 12;
    private static final int SAMPLE = 600;
    private static final int MOST_SHORT_ROUNDS = 24;

    private final double[] distance;
    private int[] shortlist = {};
    private int shortRounds;
    private int position;
    private int fruitless;
    private int offersThisRound;

    PricingOrder(int nodes) {
        distance = new double[nodes];
    }

    /** Returns how many nodes and columns to look at for the best candidate. In a large tree most pivots are independent. */
    int window() {
        return distance.length > SMALL ? 24 : 200;
    }

    int current() {
        return shortlist.length == 0 ? position : shortlist[position];
    }

    /** Starts a search for a column, after a change that may have given any node one. */
    void restart() {
        fruitless = 0;
    }

    /** Returns whether every node has been looked at in vain since the restart. */
    boolean isExhausted() {
        return shortlist.length == 0 && fruitless >= distance.length;
    }

    /** Moves on from a node, given how far its reduced costs are from attractive; 0 or less if one is. */
    void advance(double margin) {
        distance[current()] = margin;
        fruitless++;
        position++;
        offersThisRound += margin < 0 ? 1 : 0;
        if (shortlist.length > 0
                && (fruitless >= shortlist.length
                        || (position == shortlist.length && ++shortRounds == MOST_SHORT_ROUNDS))) {
            shortlist = new int[0];
            position = 0;
            fruitless = 0;
            offersThisRound = 0;
        } else if (position == (shortlist.length == 0 ? distance.length : shortlist.length)) {
            position = 0;
            if (shortlist.length == 0
                    && distance.length > SMALL
                    && offersThisRound > 0
                    && offersThisRound < distance.length / 4) {
                sift();
            }
            offersThisRound = 0;
        }
    }

    private void sift() {
        double[] sample = IntStream.range(0, SAMPLE)
                .mapToDouble(k -> distance[(int) ((long) k * distance.length / SAMPLE)])
                .sorted()
                .toArray();
        double threshold = Math.max(
                0,
                sample[Math.min(SAMPLE / 2, SAMPLE / SHARE + (int) (2L * SAMPLE * offersThisRound / distance.length))]);
        shortlist = IntStream.range(0, distance.length)
                .filter(v -> distance[v] <= threshold)
                .toArray();
        shortRounds = 0;
        fruitless = 0;
    }
}
