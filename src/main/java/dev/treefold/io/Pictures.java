package dev.treefold.io;

import dev.treefold.io.picture.DotPicture;
import dev.treefold.io.picture.SvgPicture;
import dev.treefold.io.picture.TreeView;
import dev.treefold.solve.Answer;
import java.io.IOException;
import java.io.Writer;

/**
 * Draws an answer like a transit map: each salesman is a coloured line, and lines run side by side along the edges
 * that they share. A picture's size is bounded whatever the tree's, and its caption says what was left out.
 */
public final class Pictures {
    private Pictures() {}

    public static void writeSvg(Answer answer, Writer out) throws IOException {
        out.write(SvgPicture.draw(new TreeView(answer)));
    }

    /** Writes a graph for Graphviz to lay out. */
    public static void writeDot(Answer answer, Writer out) throws IOException {
        out.write(DotPicture.draw(new TreeView(answer)));
    }
}
