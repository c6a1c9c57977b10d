package dev.treefold.io.picture;

import java.util.Arrays;

/** The room that part of a picture takes: its highest and lowest y in each gap between columns. */
final class Contour {
    private static final int FAR = 1 << 28;

    private final int[] top;
    private final int[] bottom;

    Contour(int gaps) {
        top = new int[gaps];
        bottom = new int[gaps];
        Arrays.fill(top, FAR);
        Arrays.fill(bottom, -FAR);
    }

    void take(int gap, int from, int to) {
        top[gap] = Math.min(top[gap], from);
        bottom[gap] = Math.max(bottom[gap], to);
    }

    void take(Contour other, int shift) {
        for (int gap = 0; gap < top.length; gap++) {
            if (other.top[gap] != FAR) {
                take(gap, other.top[gap] + shift, other.bottom[gap] + shift);
            }
        }
    }

    /** Returns how far down the other contour must move to lie wholly below this one. They must share a gap. */
    int clearance(Contour other) {
        int shift = -FAR;
        for (int gap = 0; gap < top.length; gap++) {
            shift = Math.max(shift, bottom[gap] - other.top[gap]);
        }
        return shift;
    }

    /** Returns the height that this contour would have with the other one added. */
    int heightWith(Contour other, int shift) {
        return Math.max(bottom(), other.bottom() + shift) - Math.min(top(), other.top() + shift);
    }

    int top() {
        return Arrays.stream(top).min().orElseThrow();
    }

    int bottom() {
        return Arrays.stream(bottom).max().orElseThrow();
    }
}
