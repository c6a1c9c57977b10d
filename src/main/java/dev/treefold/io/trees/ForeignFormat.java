package dev.treefold.io.trees;

import dev.treefold.io.InputException;
import dev.treefold.io.text.InputText;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/** The formats that are recognised only to be refused by name, with a conversion that keeps names and weights. */
public enum ForeignFormat {
    GRAPHML("GraphML", "\\A\\s*+<(?s:.*?)(?<=<)graphml\\b", throughNetworkx("read_graphml")),
    GEXF("GEXF", "\\A\\s*+<(?s:.*?)(?<=<)gexf\\b", throughNetworkx("read_gexf")),
    DOT(
            "Graphviz's DOT",
            "(?im)^\\h*+(strict\\s++)?(di)?graph(\\s++([\\w.]++|\"[^\"\n]*+\"))?\\s*+\\{",
            throughNetworkx("nx_pydot.read_dot")),
    /** After DOT, which may also have a line that begins so. */
    GML("GML", "(?im)^\\h*+graph\\s*+\\[\\s*+(\\w++\\s|#)", throughNetworkx("read_gml")),
    PAJEK("Pajek", "(?im)^\\h*+\\*vertices\\h++\\d", throughNetworkx("read_pajek")),
    /** A row is a point: its number, its type, x, y, z, a radius and its parent, which for the root is -1. There is no header. */
    SWC(
            "SWC",
            "(?m)\\A(\\h*+(#.*+)?\n)*+(?=\\h*+\\d)(?s:.*?)^\\h*+\\d++\\h++\\d++(\\h++[-+.\\deE]++){4}\\h++-1(\\.0++)?\\h*+$",
            "no column holds a length, so work out each point's distance from its parent: awk '$1 ~ /^[0-9]/"
                    + " {v=$1+0; x[v]=$3; y[v]=$4; z[v]=$5; p[v]=$7+0} END {for (v in p) if ((u=p[v]) in p)"
                    + " printf \"%s %s %.6f\\n\", u, v, sqrt((x[v]-x[u])^2+(y[v]-y[u])^2+(z[v]-z[u])^2)}' FILE > tree.txt");

    private static final int HEAD = 1 << 16;

    private final String title;
    private final Pattern mark;
    private final String conversion;

    ForeignFormat(String title, String mark, String conversion) {
        this.title = title;
        this.mark = Pattern.compile(mark);
        this.conversion = conversion;
    }

    private static String throughNetworkx(String reader) {
        return "convert it to node-link JSON, and name the root with --root: python3 -c \"import json, sys, networkx as nx;"
                + " print(json.dumps(nx.node_link_data(nx." + reader + "(sys.argv[1]))))\" FILE > tree.json";
    }

    /** Throws an {@link InputException} if the text is in one of these formats. */
    public static void refuse(InputText text) {
        String head = StringUtils.left(text.content(), HEAD);
        for (ForeignFormat format : values()) {
            if (format.mark.matcher(head).find() || (format == SWC && Strings.CI.endsWith(text.source(), ".swc"))) {
                throw new InputException(
                        text.source(),
                        "this is in " + format.title + " format, which is not read; " + format.conversion);
            }
        }
    }
}
