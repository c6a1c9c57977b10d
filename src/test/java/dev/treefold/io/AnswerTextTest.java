package dev.treefold.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.solve.Treefold;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.io.IOException;
import java.io.StringWriter;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AnswerTextTest {
    private static String text(Tree tree, long makespan) throws IOException {
        StringWriter out = new StringWriter();
        AnswerText.write(Treefold.solve(tree, Question.fewestSalesmen(makespan)), false, out);
        return out.toString();
    }

    @Test
    void thousandsOfSalesmenFitAScreen() throws IOException {
        // Each of 3,000 paths weighs 5 or 6, so no two fit together.
        Tree paths = Tree.ofParents(
                IntStream.range(0, 6001)
                        .map(v -> v % 2 == 0 ? Math.max(0, v - 1) : 0)
                        .toArray(),
                IntStream.range(0, 6001)
                        .mapToLong(v -> v % 2 == 1 ? 4 : v % 6 == 0 ? 1 : 2)
                        .toArray());
        String text = text(paths, 6);
        assertThat(text.lines()).hasSizeLessThanOrEqualTo(24).allMatch(line -> line.length() <= 80);
        assertThat(text).contains("    2,000  6\n    1,000  5\n", "2,997 more salesmen", "--tours");
    }

    @Test
    void cuttingStockIsListedByPattern() throws IOException {
        Tree star = Tree.ofParents(
                new int[1701],
                IntStream.range(0, 1701).mapToLong(v -> v <= 700 ? 6 : 2).toArray());
        assertThat(text(star, 10))
                .contains("700 salesmen", " x 6 + 2 x 2 = 10\n")
                .doesNotContain("Salesman 1");
        assertThat(text(star, 6)).contains("      700  1 x 6 = 6\n      333  3 x 2 = 6\n        1  1 x 2 = 2\n");
    }
}
