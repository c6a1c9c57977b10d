package dev.treefold.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.generate.TreeArbitraries;
import dev.treefold.io.picture.TransitLayout;
import dev.treefold.io.picture.TreeView;
import dev.treefold.io.picture.TreeView.Node;
import dev.treefold.limit.Limit;
import dev.treefold.solve.Answer;
import dev.treefold.solve.Options;
import dev.treefold.solve.Treefold;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class PicturesTest {
    private static Answer quickAnswer(Tree tree, Question question) {
        return Treefold.solve(tree, question, Options.defaults().withLimit(Limit.ofWork(1000)));
    }

    private static Tree tree(int size, IntUnaryOperator parent) {
        long[] weights = new long[size];
        Arrays.fill(weights, 1);
        return Tree.ofParents(
                IntStream.range(0, size)
                        .map(v -> v == 0 ? 0 : parent.applyAsInt(v))
                        .toArray(),
                weights);
    }

    private static Document svg(Answer answer) throws Exception {
        StringWriter out = new StringWriter();
        Pictures.writeSvg(answer, out);
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(out.toString())));
    }

    private static String dot(Answer answer) throws IOException {
        StringWriter out = new StringWriter();
        Pictures.writeDot(answer, out);
        return out.toString();
    }

    @Example
    void namesStayText() throws Exception {
        Tree tree = Tree.rootedAt("<script>'%s")
                .edge("<script>'%s", "\"];\\N&lt;\u001B", 1)
                .build();
        Answer answer = quickAnswer(tree, Question.leastMakespan(1));
        Document svg = svg(answer);
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains("<script>'%s", "\"];\\N&lt;\\u001B");
        assertThat(dot(answer)).contains("label=\"\\\"];\\\\N&amp;lt;\\\\u001B (1)\"");
    }

    @Example
    void aSharedEdgeHasEverySalesmansColour() throws IOException {
        Tree tree = Tree.rootedAt("r")
                .edge("r", "a", 1)
                .edge("a", "b", 5)
                .edge("a", "c", 5)
                .build();
        assertThat(dot(Treefold.solve(tree, Question.leastMakespan(2))))
                .contains(
                        "n0 -- n1 [color=\"#0072b2:#e69f00\"",
                        "n1 -- n2 [color=\"#0072b2\"",
                        "n1 -- n3 [color=\"#e69f00\"");
    }

    @Example
    void drawsALoneRootAndATreeWithNoCover() throws Exception {
        assertThat(svg(quickAnswer(Tree.rootedAt("r").build(), Question.leastMakespan(1)))
                        .getDocumentElement()
                        .getTextContent())
                .contains("Salesman 1: weight 0");
        assertThat(svg(quickAnswer(tree(3, v -> v - 1), Question.fewestSalesmen(1)))
                        .getDocumentElement()
                        .getTextContent())
                .contains("infeasible");
    }

    @Example
    void aLargeAnswerIsCutAndSaysSo() throws Exception {
        Answer answer = quickAnswer(tree(5001, v -> 0), Question.fewestSalesmen(1));
        assertThat(svg(answer).getDocumentElement().getTextContent())
                .contains("4,976 more leaves", "4,940 more salesmen", "--json")
                .hasSizeLessThan(10_000);
        StringWriter text = new StringWriter();
        AnswerText.write(answer, false, text);
        assertThat(text.toString()).contains("5,000  1 x 1 = 1", "--tours").hasSizeLessThan(10_000);
        StringWriter whole = new StringWriter();
        AnswerText.write(answer, true, whole);
        assertThat(whole.toString()).endsWith("Salesman 5000: weight 1, tour length 2, 1 leaf\n  0 -> 5000 -> 0\n");
    }

    @Provide
    Arbitrary<Tree> trees() {
        return Arbitraries.oneOf(TreeArbitraries.upTo(30), TreeArbitraries.upTo(500));
    }

    @Property(tries = 30)
    void nodesNeverOverlapAndStayInThePicture(
            @ForAll("trees") Tree tree, @ForAll @IntRange(min = 1, max = 9) int salesmen) {
        TreeView view = new TreeView(quickAnswer(tree, Question.leastMakespan(salesmen)));
        TransitLayout layout = new TransitLayout(view);
        for (Node node : view.nodes) {
            int top = layout.trackOf(node).top();
            int bottom = top + TransitLayout.band(node);
            assertThat(top >= 0 && bottom <= layout.height() && layout.x(node) <= layout.width())
                    .isTrue();
            assertThat(view.nodes.stream()
                            .filter(other -> other.id != node.id && layout.x(other) == layout.x(node))
                            .mapToInt(other -> layout.trackOf(other).top())
                            .anyMatch(otherTop -> otherTop >= top && otherTop < bottom + 10))
                    .isFalse();
        }
    }
}
