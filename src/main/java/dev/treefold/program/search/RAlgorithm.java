package dev.treefold.program.search;

import dev.treefold.limit.Limit;

/**
 * Shor's r-algorithm for a concave function with kinks: walk uphill until the slope turns, then shrink space along the
 * change of slope, so that the next walk follows the ridge instead of crossing it.
 */
final class RAlgorithm {
    /** A concave function. It adds a supergradient at the point to {@code slope}, which starts at zero. */
    interface Concave {
        double value(double[] point, double[] slope);
    }

    private static final double SHRINK = 0.7;
    private static final double GROWTH = 1.2;
    private static final double TOLERANCE = 1e-4;
    private static final int LONGEST_WALK = 200;
    private static final int WALKS_PER_DIMENSION = 40;

    private RAlgorithm() {}

    /** Returns the best point seen. Its entries are finite. */
    static double[] maximise(int size, Concave function, Limit limit) {
        double[][] axes = new double[size][size];
        for (int i = 0; i < size; i++) {
            axes[i][i] = 1;
        }
        double[] point = new double[size];
        double[] slope = new double[size];
        double[] best = point;
        double highest = function.value(point, slope);
        double stride = 1;
        for (int walk = 0; walk < WALKS_PER_DIMENSION * size; walk++) {
            limit.spend((long) size * size / 16);
            double[] seen = along(axes, slope);
            // What a stride would gain if the slope held. It is not a number after an overflow, which also ends here.
            if (!(stride * Math.sqrt(dot(seen, seen)) > TOLERANCE)) {
                break;
            }
            double[] direction = mix(axes, unit(seen));
            double[] turned;
            int strides = 0;
            do {
                point = plus(point, stride, direction);
                turned = new double[size];
                double value = function.value(point, turned);
                if (value > highest && Double.isFinite(dot(point, point))) {
                    highest = value;
                    best = point;
                }
                if (++strides > LONGEST_WALK) {
                    return best;
                }
                stride *= strides > 2 ? GROWTH : 1;
            } while (dot(direction, turned) > 0);
            double[] change = unit(along(axes, plus(turned, -1, slope)));
            double[] image = mix(axes, change);
            for (int i = 0; i < size; i++) {
                axes[i] = plus(axes[i], -SHRINK * change[i], image);
            }
            slope = turned;
        }
        return best;
    }

    private static double[] along(double[][] axes, double[] vector) {
        double[] parts = new double[axes.length];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = dot(axes[i], vector);
        }
        return parts;
    }

    private static double[] mix(double[][] axes, double[] parts) {
        double[] sum = new double[parts.length];
        for (int i = 0; i < parts.length; i++) {
            for (int j = 0; j < sum.length; j++) {
                sum[j] += parts[i] * axes[i][j];
            }
        }
        return sum;
    }

    private static double[] unit(double[] vector) {
        return plus(new double[vector.length], 1 / Math.sqrt(dot(vector, vector)), vector);
    }

    private static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * b[i];
        }
        return sum;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
