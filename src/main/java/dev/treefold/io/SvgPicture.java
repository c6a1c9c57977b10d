package dev.treefold.io;

import static dev.treefold.io.TransitLayout.FONT;
import static dev.treefold.io.TransitLayout.LANE;
import static dev.treefold.io.TransitLayout.textWidth;

import dev.treefold.io.Sketch.Entry;
import dev.treefold.io.Sketch.Node;
import dev.treefold.io.TransitLayout.Track;
import java.util.List;
import java.util.Locale;

/** Writes a sketch as SVG, on a white ground so that it reads the same on a dark page. */
final class SvgPicture {
    private static final int MARGIN = 20;
    private static final int TITLE_FONT = 16;
    private static final int CAPTION_FONT = 12;
    private static final int LINE = 18;
    private static final int SWATCH = 24;

    private final Sketch sketch;
    private final TransitLayout layout;
    private final StringBuilder svg = new StringBuilder();

    private SvgPicture(Sketch sketch) {
        this.sketch = sketch;
        this.layout = new TransitLayout(sketch);
    }

    static String draw(Sketch sketch) {
        return new SvgPicture(sketch).draw();
    }

    private String draw() {
        List<String> caption = sketch.caption();
        List<Entry> key = sketch.key();
        int entryWidth = SWATCH
                + 16
                + key.stream()
                        .mapToInt(entry -> textWidth(entry.text(), CAPTION_FONT))
                        .max()
                        .orElse(0);
        int width = Math.max(layout.width(), textWidth(sketch.title(), TITLE_FONT));
        width = Math.max(width, Math.min(key.size(), 3) * entryWidth);
        for (String line : caption) {
            width = Math.max(width, textWidth(line, CAPTION_FONT));
        }
        int perRow = Math.max(1, Math.min(width / entryWidth, 10));
        int keyTop = TITLE_FONT + LINE * (caption.size() + 1) + 6;
        int mapTop = keyTop + LINE * ((key.size() + perRow - 1) / perRow);
        int height = mapTop + layout.height();

        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d'"
                        + " font-family='Helvetica, Arial, sans-serif' font-size='%3$d' fill='#222222'>",
                width + 2 * MARGIN, height + 2 * MARGIN, FONT);
        add("<title>%s</title>", xml(sketch.title() + " - " + caption.get(0)));
        add("<rect width='100%%' height='100%%' fill='#ffffff'/>");
        add("<g transform='translate(%1$d %1$d)' font-size='%2$d'>", MARGIN, CAPTION_FONT);
        add("<text y='%1$d' font-size='%1$d' font-weight='bold'>%2$s</text>", TITLE_FONT, xml(sketch.title()));
        for (int i = 0; i < caption.size(); i++) {
            add("<text y='%d' fill='#555555'>%s</text>", TITLE_FONT + LINE * (i + 1), xml(caption.get(i)));
        }
        for (int i = 0; i < key.size(); i++) {
            int x = entryWidth * (i % perRow);
            int y = keyTop + LINE * (i / perRow);
            add(
                    "<path d='M%d %dh%d' stroke-width='4' %s/>",
                    x, y - 4, SWATCH, stroke(key.get(i).strand()));
            add(
                    "<text x='%d' y='%d'>%s</text>",
                    x + SWATCH + 6, y, xml(key.get(i).text()));
        }
        add("</g>");
        add("<g transform='translate(%d %d)'>", MARGIN, MARGIN + mapTop);
        for (int strand : Strands.in(sketch.nodes.get(0).strands)) {
            strand(strand);
        }
        sketch.nodes.forEach(this::node);
        add("</g>");
        add("</svg>");
        return svg.toString();
    }

    /** Draws all of one salesman's edges as one path, whose tooltip names him. */
    private void strand(int strand) {
        StringBuilder path = new StringBuilder();
        for (Track track : layout.tracks) {
            List<Node> nodes = track.nodes().stream()
                    .takeWhile(node -> TransitLayout.carries(node, strand))
                    .toList();
            if (nodes.isEmpty()) {
                continue;
            }
            Node fork = track.fork();
            int from = layout.trackOf(fork).y(strand);
            int to = track.y(strand);
            path.append(format("M%d %d", layout.x(fork), from));
            if (from != to) {
                int bend = sketch.detailed ? 5 : 3;
                path.append(format(
                        "H%1$dq%2$d 0 %2$d %2$dV%3$dq0 %2$d %2$d %2$d",
                        layout.turnX(fork, strand) - bend, bend, to - bend));
            }
            path.append('H').append(layout.x(nodes.get(nodes.size() - 1)));
        }
        List<Entry> key = sketch.key();
        String name = strand < key.size() ? key.get(strand).text() : "no cover";
        add("<path d='%s' fill='none' stroke-width='3' %s><title>%s</title></path>", path, stroke(strand), xml(name));
    }

    private void node(Node node) {
        int x = layout.x(node);
        int top = layout.trackOf(node).top();
        int band = LANE * (Long.bitCount(node.strands) - 1);
        int baseline = top + band / 2 + 4;
        String label = xml(sketch.label(node));
        String tip = node.weight.isEmpty() ? label : label + ", weight " + node.weight;
        String colour = Strands.colour(Long.numberOfTrailingZeros(node.strands));
        if (node.id == 0) {
            marker(x, top, band, 5, 5, "fill='#222222'", tip);
            add("<text x='%d' y='%d' text-anchor='end' font-weight='bold'>%s</text>", x - 10, baseline, label);
        } else if (!node.children.isEmpty()) {
            int radius = sketch.detailed ? 4 : 2;
            marker(x, top, band, radius, radius, "fill='#ffffff' stroke='#222222'", tip);
            if (sketch.detailed) {
                add("<text x='%d' y='%d' text-anchor='middle'>%s</text>", x, top - 8, label);
            }
        } else {
            boolean folded = sketch.isFolded(node);
            marker(x, top, band, 4, folded ? 0 : 4, "fill='" + (folded ? "#555555" : colour) + "'", tip);
            add(
                    "<text x='%d' y='%d'>%s<tspan dx='4' font-weight='bold' fill='%s'>%s</tspan></text>",
                    x + 8, baseline, label, colour, sketch.owner(node));
        }
        if (sketch.detailed && node.id != 0) {
            add(
                    "<text x='%d' y='%d' text-anchor='end' font-size='%d' fill='#666666'>%s</text>",
                    x - 9, top + band + 12, FONT - 2, node.weight);
        }
    }

    /** A marker reaches across every strand at its node. */
    private void marker(int x, int top, int band, int half, int corner, String paint, String tip) {
        add(
                "<rect x='%d' y='%d' width='%d' height='%d' rx='%d' %s><title>%s</title></rect>",
                x - half, top - half, 2 * half, band + 2 * half, corner, paint, tip);
    }

    private static String stroke(int strand) {
        String dashes = Strands.dashes(strand);
        return "stroke='" + Strands.colour(strand) + "'"
                + (dashes.isEmpty() ? "" : " stroke-dasharray='" + dashes + "'");
    }

    /** Adds a line. Its single quotes become the usual double ones; users' own are entities by then. */
    private void add(String pattern, Object... values) {
        svg.append(format(pattern, values).replace('\'', '"')).append('\n');
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    static String xml(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
