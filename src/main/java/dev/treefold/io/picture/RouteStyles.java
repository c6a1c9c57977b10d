package dev.treefold.io.picture;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The lines in a picture. Route i is salesman i + 1, up to as many as the eye can tell apart; one grey route stands
 * for all the rest. A set of routes is a bit mask.
 */
final class RouteStyles {
    /** The first seven stay distinct for readers with the common kinds of colour blindness. */
    private static final List<String> COLOURS = List.of(
            "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#332288", "#882255", "#999933",
            "#222222", "#8e44e8", "#e6194b", "#66cc33", "#8c510a", "#00c2c7", "#f032e6", "#e3cf00", "#14532d",
            "#ff9d8a", "#5b7083");

    private static final List<String> DASHES = List.of("", "7 3", "2 2");

    /** The number of salesmen with a route of their own, and so also the number of the grey route. */
    static final int OTHERS = COLOURS.size() * DASHES.size();

    private RouteStyles() {}

    static long of(int salesman) {
        return 1L << Math.min(salesman, OTHERS);
    }

    static int[] in(long mask) {
        return IntStream.rangeClosed(0, OTHERS)
                .filter(route -> (mask >> route & 1) != 0)
                .toArray();
    }

    static String colour(int route) {
        return route == OTHERS ? "#b4b4b4" : COLOURS.get(route % COLOURS.size());
    }

    /** Returns the SVG dash pattern, which is empty for a solid line. */
    static String dashes(int route) {
        return route == OTHERS ? "" : DASHES.get(route / COLOURS.size());
    }
}
