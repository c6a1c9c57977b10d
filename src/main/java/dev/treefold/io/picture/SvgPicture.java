package dev.treefold.io.picture;

import static dev.treefold.io.picture.TransitLayout.FONT;
import static dev.treefold.io.picture.TransitLayout.textWidth;

import dev.treefold.io.picture.TransitLayout.Track;
import dev.treefold.io.picture.TreeView.Entry;
import dev.treefold.io.picture.TreeView.Node;
import java.util.List;
import java.util.Locale;

/** Writes a view as SVG, on a white ground so that it reads the same on a dark page. */
public final class SvgPicture {
    private static final int MARGIN = 20;
    private static final int TITLE_FONT = 16;
    private static final int CAPTION_FONT = 12;
    private static final int LINE = 18;
    private static final int SWATCH = 24;

    private final TreeView view;
    private final TransitLayout layout;
    private final StringBuilder svg = new StringBuilder();

    private SvgPicture(TreeView view) {
        this.view = view;
        this.layout = new TransitLayout(view);
    }

    public static String draw(TreeView view) {
        return new SvgPicture(view).draw();
    }

    private String draw() {
        List<String> caption = view.caption();
        List<Entry> key = view.key();
        int entryWidth = SWATCH
                + 16
                + key.stream()
                        .mapToInt(entry -> textWidth(entry.text(), CAPTION_FONT))
                        .max()
                        .orElse(0);
        int width = Math.max(layout.width(), textWidth(view.title(), TITLE_FONT));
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
        add("<title>%s</title>", xml(view.title() + " - " + caption.get(0)));
        add("<rect width='100%%' height='100%%' fill='#ffffff'/>");
        add("<g transform='translate(%1$d %1$d)' font-size='%2$d'>", MARGIN, CAPTION_FONT);
        add("<text y='%1$d' font-size='%1$d' font-weight='bold'>%2$s</text>", TITLE_FONT, xml(view.title()));
        for (int i = 0; i < caption.size(); i++) {
            add("<text y='%d' fill='#555555'>%s</text>", TITLE_FONT + LINE * (i + 1), xml(caption.get(i)));
        }
        for (int i = 0; i < key.size(); i++) {
            int x = entryWidth * (i % perRow);
            int y = keyTop + LINE * (i / perRow);
            add(
                    "<path d='M%d %dh%d' stroke-width='4' %s/>",
                    x, y - 4, SWATCH, stroke(key.get(i).route()));
            add(
                    "<text x='%d' y='%d'>%s</text>",
                    x + SWATCH + 6, y, xml(key.get(i).text()));
        }
        add("</g>");
        add("<g transform='translate(%d %d)'>", MARGIN, MARGIN + mapTop);
        for (int route : RouteStyles.in(view.nodes.get(0).routes)) {
            route(route);
        }
        view.nodes.forEach(this::node);
        add("</g>");
        add("</svg>");
        return svg.toString();
    }

    /** Draws all of one salesman's edges as one path, whose tooltip names him. */
    private void route(int route) {
        StringBuilder path = new StringBuilder();
        for (Track track : layout.tracks) {
            List<Node> nodes = track.nodes().stream()
                    .takeWhile(node -> node.carries(route))
                    .toList();
            if (nodes.isEmpty()) {
                continue;
            }
            Node fork = track.fork();
            int from = layout.trackOf(fork).y(route);
            int to = track.y(route);
            path.append(format("M%d %d", layout.x(fork), from));
            if (from != to) {
                int bend = view.detailed ? 5 : 3;
                int turn = to < from ? -bend : bend;
                path.append(format(
                        "H%1$dq%2$d 0 %2$d %3$dV%4$dq0 %3$d %2$d %3$d",
                        layout.turnX(fork, route, to < from) - bend, bend, turn, to - turn));
            }
            path.append('H').append(layout.x(nodes.get(nodes.size() - 1)));
        }
        List<Entry> key = view.key();
        String name = route < key.size() ? key.get(route).text() : "no cover";
        add("<path d='%s' fill='none' stroke-width='3' %s><title>%s</title></path>", path, stroke(route), xml(name));
    }

    private void node(Node node) {
        int x = layout.x(node);
        int top = layout.trackOf(node).top();
        if (node.id == 0) {
            marker(node, 5, 10, 5, "fill='#222222'");
            add(
                    "<text x='%d' y='%d' text-anchor='end' font-weight='bold'>%s</text>",
                    x - 10, baseline(node), xml(view.label(node)));
            return;
        }
        if (node.children.isEmpty()) {
            tip(node);
        } else if (view.detailed) {
            marker(node, 4, 8, 4, "fill='#ffffff' stroke='#222222'");
            boolean aside = layout.branchesUpwards(node);
            add(
                    "<text x='%d' y='%d' text-anchor='%s'>%s</text>",
                    aside ? x + 6 : x, top - 8, aside ? "end" : "middle", xml(view.label(node)));
        } else {
            // Thousands of visible forks would hide the colours, so these are there for their tooltips alone.
            marker(node, 3, 6, 3, "fill-opacity='0'");
        }
        if (view.detailed) {
            add(
                    "<text x='%d' y='%d' text-anchor='end' font-size='%d' fill='#666666'>%s</text>",
                    x - 9, top + TransitLayout.band(node) + 12, FONT - 2, node.weight);
        }
    }

    /** Draws a leaf with its salesman's number in it, or a folded subtree. */
    private void tip(Node node) {
        String colour = RouteStyles.colour(Long.numberOfTrailingZeros(node.routes));
        String owner = view.labelled ? view.owner(node) : "";
        int wider = 5 * Math.max(0, owner.length() - 1);
        if (view.isFolded(node)) {
            marker(node, 4, 8, 0, "fill='#555555'");
        } else if (owner.isEmpty()) {
            marker(node, 4, 8, 4, "fill='" + colour + "'");
        } else {
            marker(node, 6, 12 + wider, 6, "fill='#ffffff' stroke-width='2' stroke='" + colour + "'");
            add(
                    "<text x='%d' y='%d' text-anchor='middle' font-size='8' font-weight='bold'>%s</text>",
                    layout.x(node) + wider / 2, baseline(node) - 1, owner);
        }
        if (view.labelled) {
            add("<text x='%d' y='%d'>%s</text>", layout.x(node) + 11 + wider, baseline(node), xml(view.label(node)));
        }
    }

    private int baseline(Node node) {
        return layout.trackOf(node).top() + TransitLayout.band(node) / 2 + 4;
    }

    /** A marker reaches across every route at its node, and {@code rim} beyond them. */
    private void marker(Node node, int rim, int width, int corner, String paint) {
        add(
                "<rect x='%d' y='%d' width='%d' height='%d' rx='%d' %s><title>%s</title></rect>",
                layout.x(node) - rim,
                layout.trackOf(node).top() - rim,
                width,
                TransitLayout.band(node) + 2 * rim,
                corner,
                paint,
                xml(view.tooltip(node)));
    }

    private static String stroke(int route) {
        String dashes = RouteStyles.dashes(route);
        return "stroke='" + RouteStyles.colour(route) + "'"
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
