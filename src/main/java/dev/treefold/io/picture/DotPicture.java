package dev.treefold.io.picture;

import dev.treefold.io.picture.TreeView.Entry;
import dev.treefold.io.picture.TreeView.Node;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a view for Graphviz, which draws an edge with a list of colours as parallel lines. */
public final class DotPicture {
    private static final int KEY_COLUMNS = 4;

    private DotPicture() {}

    public static String draw(TreeView view) {
        StringBuilder dot = new StringBuilder("graph cover {\n");
        dot.append("  graph [rankdir=LR, nodesep=0.08, ranksep=")
                .append(view.labelled ? "0.25" : "0.14")
                .append(", pad=0.2, fontname=Helvetica, labelloc=t, labeljust=l,\n    label=<")
                .append(heading(view))
                .append(">];\n");
        dot.append("  node [shape=box, style=rounded, fontname=Helvetica, fontsize=10, width=0, height=0,"
                + " margin=\"0.06,0.04\"];\n");
        dot.append("  edge [penwidth=2, fontname=Helvetica, fontsize=9, fontcolor=\"#666666\"];\n");
        for (Node node : view.nodes) {
            dot.append("  n" + node.id + " [" + attributes(view, node) + "];\n");
        }
        for (Node node : view.nodes) {
            for (Node child : node.children) {
                String colours = Arrays.stream(RouteStyles.in(child.routes))
                        .mapToObj(RouteStyles::colour)
                        .collect(Collectors.joining(":"));
                // A heavier edge is kept straighter, so the shared trunk stands out.
                dot.append("  n" + node.id + " -- n" + child.id + " [color=\"" + colours + "\", weight="
                        + Long.bitCount(child.routes) + (view.detailed ? ", label=" : ", tooltip=")
                        + quoted(child.weight) + "];\n");
            }
        }
        return dot.append("}\n").toString();
    }

    private static String attributes(TreeView view, Node node) {
        String label = "label=" + quoted(view.label(node));
        if (node.id == 0) {
            return label + ", style=\"rounded,filled\", fillcolor=\"#222222\", fontcolor=white";
        }
        String colour = "\"" + RouteStyles.colour(Long.numberOfTrailingZeros(node.routes)) + "\"";
        String speck = "label=\"\", tooltip=" + quoted(view.tooltip(node)) + ", style=filled, shape=";
        if (view.isFolded(node)) {
            return view.labelled
                    ? label + ", style=filled, fillcolor=\"#dddddd\""
                    : speck + "square, width=0.14, height=0.14, color=\"#555555\"";
        }
        if (!node.children.isEmpty()) {
            // A fork has no size, so the lines run through it unbroken.
            return view.detailed ? label : speck + "point, color=" + colour;
        }
        if (!view.labelled) {
            return speck + "point, width=0.12, height=0.12, color=" + colour;
        }
        String owner = view.owner(node);
        return "label=" + quoted(view.label(node) + (owner.isEmpty() ? "" : " (" + owner + ")"))
                + ", penwidth=2, color=" + colour;
    }

    /** The title, the caption and the key, as one of Graphviz's HTML tables. */
    private static String heading(TreeView view) {
        String wide = "<tr><td align=\"left\" colspan=\"" + 2 * KEY_COLUMNS + "\">";
        StringBuilder table = new StringBuilder("<table border=\"0\">");
        table.append(wide + "<b>" + SvgPicture.xml(view.title()) + "</b></td></tr>");
        view.caption().forEach(line -> table.append("\n      " + wide + SvgPicture.xml(line) + "</td></tr>"));
        List<Entry> key = view.key();
        for (int row = 0; row < key.size(); row += KEY_COLUMNS) {
            table.append("\n      <tr>");
            for (Entry entry : key.subList(row, Math.min(key.size(), row + KEY_COLUMNS))) {
                table.append("<td width=\"20\" bgcolor=\"" + RouteStyles.colour(entry.route()) + "\"></td>");
                table.append("<td align=\"left\">" + SvgPicture.xml(entry.text()) + "</td>");
            }
            table.append("</tr>");
        }
        return table.append("</table>").toString();
    }

    /** Graphviz reads backslash codes and HTML entities even in a plain label. */
    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
    }
}
