package dev.treefold.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How the time to a proved optimum grows with the tree at B = 6, for {@code auto} and for HiGHS on the
 * {@link MergeModel}. HiGHS is not run past its first miss. Arguments: PLOT.svg [SECONDS].
 */
public final class GrowthBenchmark {
    private static final int BUDGET = 6;
    private static final int RADIUS = 4;
    private static final int[] SIZES = {1000, 2000, 5000, 10_000, 20_000, 50_000, 200_000, 1_000_000};

    private GrowthBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int seconds = args.length > 1 ? Integer.parseInt(args[1]) : 30;
        SortedMap<Integer, Double> ours = new TreeMap<>();
        SortedMap<Integer, Double> highs = new TreeMap<>();
        boolean missed = false;
        System.out.println("| vertices | Treefold | s | verify s | HiGHS | s |\n| --- | --- | --- | --- | --- | --- |");
        for (int size : SIZES) {
            Path tree = GeneratedTree.bounded(size, RADIUS).toFile();
            VerifiedRun run = VerifiedRun.of(tree, "makespan", BUDGET, seconds);
            Optional<Outcome> peer = missed ? Optional.empty() : MergeModel.solve(tree, BUDGET, seconds);
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %s | %s |%n",
                    size,
                    run.cells(),
                    peer.map(Outcome::cells).orElse(missed ? "not run | " : "no proof | " + seconds));
            missed = peer.isEmpty();
            peer.ifPresent(proved -> highs.put(size, Math.max(0.01, proved.seconds())));
            if (run.outcome().proved()) {
                ours.put(size, run.outcome().seconds());
            }
        }
        Files.writeString(Path.of(args[0]), plot(ours, highs));
    }

    /** Both axes are logarithmic: 10^3 to 10^6 vertices, and 0.01 to 100 seconds. */
    private static String plot(SortedMap<Integer, Double> ours, SortedMap<Integer, Double> highs) {
        StringBuilder svg = new StringBuilder(
                "<svg xmlns='http://www.w3.org/2000/svg' width='680' height='370' font-family='sans-serif' font-size='13'>\n<rect width='680' height='370' fill='white'/>\n");
        svg.append("<text x='56' y='22' font-size='15'>Seconds to a proved optimum at B = " + BUDGET + "</text>\n");
        svg.append("<text x='308' y='360' text-anchor='middle'>vertices</text>\n");
        for (int size = 1000; size <= 1_000_000; size *= 10) {
            svg.append(String.format(
                    Locale.ROOT,
                    "<path d='M%1$d 40V320' stroke='#ddd'/><text x='%1$d' y='338' text-anchor='middle'>%2$,d</text>%n",
                    x(size),
                    size));
        }
        for (String time : new String[] {"0.01", "0.1", "1", "10", "100"}) {
            svg.append(String.format(
                    Locale.ROOT,
                    "<path d='M56 %1$dH560' stroke='#ddd'/><text x='48' y='%1$d' dy='4' text-anchor='end'>%2$s</text>%n",
                    y(Double.parseDouble(time)),
                    time));
        }
        return svg + curve("HiGHS", "#d55e00", highs) + curve("Treefold", "#0072b2", ours) + "</svg>\n";
    }

    private static String curve(String name, String colour, SortedMap<Integer, Double> times) {
        StringBuilder points = new StringBuilder();
        StringBuilder marks = new StringBuilder();
        for (Map.Entry<Integer, Double> point : times.entrySet()) {
            String at = "x='" + x(point.getKey()) + "' ";
            long y = y(point.getValue());
            points.append(x(point.getKey())).append(',').append(y).append(' ');
            marks.append("<circle c" + at + "cy='" + y + "' r='3.5'/>");
            marks.append(
                    point.getKey().equals(times.lastKey())
                            ? "<text " + at + "y='" + y + "' dx='8' dy='4'>" + name + "</text>"
                            : "");
        }
        return "<polyline points='" + points + "' fill='none' stroke='" + colour + "' stroke-width='2.5'/>\n<g fill='"
                + colour + "'>" + marks + "</g>\n";
    }

    private static long x(int size) {
        return Math.round(56 + 168 * (Math.log10(size) - 3));
    }

    private static long y(double seconds) {
        return Math.round(320 - 70 * (Math.log10(seconds) + 2));
    }
}
