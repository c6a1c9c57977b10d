package dev.treefold.bench;

import java.math.BigDecimal;
import java.util.Locale;

/** An SVG step plot of the cases proved optimal against time, on a logarithmic axis. */
final class ProofPlot {
    private static final int LEFT = 56;
    private static final int RIGHT = 560;
    private static final int TOP = 40;
    private static final int BOTTOM = 320;
    private static final int EARLIEST_POWER = -2;

    private final StringBuilder svg = new StringBuilder();
    private final int cases;
    private final double limit;

    private ProofPlot(int cases, double limit) {
        this.cases = cases;
        this.limit = limit;
    }

    /** Takes each solver's proof times in ascending order. */
    static String draw(double[] ours, double[] peer, int cases, double limit) {
        ProofPlot plot = new ProofPlot(cases, limit);
        plot.line("<svg xmlns='http://www.w3.org/2000/svg' width='680' height='370' font-family='sans-serif'"
                + " font-size='13'><rect width='680' height='370' fill='white'/>");
        plot.axes();
        plot.curve("CP-SAT", "#d55e00", peer);
        plot.curve("Treefold", "#0072b2", ours);
        plot.line("</svg>");
        return plot.svg.toString();
    }

    private void axes() {
        line("<text x='" + LEFT + "' y='22' font-size='15'>Cases proved optimal, of " + cases + "</text>");
        line("<text x='" + (LEFT + RIGHT) / 2 + "' y='360' text-anchor='middle'>solving time in seconds</text>");
        for (int count = 0; count <= cases; count += 10 * (cases / 100 + 1)) {
            line("<path d='M" + LEFT + " " + y(count) + "H" + RIGHT + "' stroke='#ddd'/><text x='" + (LEFT - 8)
                    + "' y='" + y(count) + "' dy='4' text-anchor='end'>" + count + "</text>");
        }
        for (int power = EARLIEST_POWER; Math.pow(10, power) <= limit; power++) {
            String x = x(Math.pow(10, power));
            line("<path d='M" + x + " " + TOP + "V" + BOTTOM + "' stroke='#ddd'/><text x='" + x + "' y='"
                    + (BOTTOM + 18) + "' text-anchor='middle'>"
                    + BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString() + "</text>");
        }
    }

    private void curve(String name, String colour, double[] times) {
        StringBuilder path = new StringBuilder("M" + LEFT + " " + BOTTOM);
        for (int i = 0; i < times.length; i++) {
            path.append('H').append(x(times[i])).append('V').append(y(i + 1));
        }
        line("<path d='" + path + "H" + RIGHT + "' fill='none' stroke='" + colour + "' stroke-width='2.5'/>");
        line("<text x='" + (RIGHT + 8) + "' y='" + y(times.length) + "' dy='4' fill='" + colour + "'>" + name + ": "
                + times.length + "</text>");
    }

    private String x(double seconds) {
        double share = (Math.log10(seconds) - EARLIEST_POWER) / (Math.log10(limit) - EARLIEST_POWER);
        return String.format(Locale.ROOT, "%.1f", LEFT + (RIGHT - LEFT) * Math.max(0, Math.min(1, share)));
    }

    private String y(int count) {
        return String.format(Locale.ROOT, "%.1f", BOTTOM - (BOTTOM - TOP) * (double) count / cases);
    }

    private void line(String text) {
        svg.append(text).append('\n');
    }
}
