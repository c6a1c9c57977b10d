package dev.treefold.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.generate.TreeArbitraries;
import dev.treefold.io.text.Quoting;
import dev.treefold.solve.Verification;
import dev.treefold.solve.Verifier;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Damaged files give a result or a clean error, and a file in any dialect gives back the tree it was made from. */
class ParserFuzzTest {

    private static final Map<Format, List<String>> SAMPLES = Map.of(
            Format.EDGES,
            List.of(
                    "Title,,\nid,from,to,weight,note\n1,r,a,4,\"x, y\"\n2,a,b,3.5,\n",
                    "sep=;\nx;y;length\nr;a;1.234,5\n#r;c;1\nr;b;2,250\n",
                    "# u v w\n0 1 4\n1 \"2 3\" 3\n",
                    "node\tparent\nr\t\na\tr\n",
                    "r a {'weight': 4, 'c': [1, '}']}\na b {'weight': np.int64(3)}\n",
                    "\"parent\" \"node\" \"length\" \"unit\"\n\"1\" 1.0 1 NA \"\"\n\"2\" 1.0 2 4 \"m\"\n"),
            Format.JSON,
            List.of(
                    "{\"root\":\"r\",\"edges\":[{\"from\":\"r\",\"to\":1,\"weight\":2.5e0}],\"salesmen\":2,\"makespan\":9}",
                    "{\"graph\":{},\"nodes\":[{\"id\":0},{\"id\":\"a\"}],\"links\":[{\"source\":0,\"target\":\"a\",\"weight\":4}]}"),
            Format.NEWICK,
            List.of(
                    "[&R] (('it''s':3,b:2)90:4e0,(c:1)90[x]:0.5)r:0;",
                    "(,(a,b));",
                    "(a:1:9,(b:2\n.5::1):3);",
                    "#NEXUS\nbegin trees;translate 1 a,2 'b c';tree t=(1:1,2:2);end;"),
            Format.PCMAX,
            List.of("c x\np p_cmax 3 2\n3 3 2 0\n"),
            Format.BPP,
            List.of("2\n10\n6 3\n4 3\n", "2\n10\n6\n4\n", "1\n u2_00\n 10 2 1\n6\n4\n"),
            Format.VBP,
            List.of("1\n10\n2\n6 3\n4 3\n"));

    private static final String ANSWER = """
            {"format":"treefold/answer/1","question":{"root":"r","salesmen":2},"status":"optimal","value":2,\
            "lowerBound":2,"proof":"certificate","subtrees":[{"weight":2,"leaves":["a"],"tour":["r","a","r"]},\
            {"leaves":["b"],"tourLength":2}],"certificate":{"format":"treefold/certificate/1","salesmen":2,"below":2,\
            "steps":[{"rule":"count","vertex":"a","atMost":1},{"rule":"volume"},{"rule":"volume"}]}}""";

    private static final List<String> SHARDS = List.of(
            ("\n~\r~,~;~\t~ ~|~\"~'~#~(~)~[~]~{~}~:~.~-~\\~0~7~e~1e999999999~1e-400~99999999999999999999~null~true~[]~{}"
                            + "~\0~\351~\377\376~\302\240~from~to~weight~parent~r~a~,000~\\ud800")
                    .split("~"));

    @Provide
    Arbitrary<List<Damage>> damage() {
        return Damage.of(SHARDS);
    }

    @Property(tries = 200)
    void everyTreeReaderGivesATreeOrACleanError(@ForAll("damage") List<Damage> damage, @ForAll boolean named)
            throws IOException {
        for (Format format : Format.values()) {
            ReadOptions quiet = ReadOptions.warningTo(warning -> {});
            for (String sample : SAMPLES.get(format)) {
                fuzz(sample, damage, text -> {
                    // A count such as 3e6 is sound, but spelling out its millions of items would take up the test's
                    // time.
                    if ((format == Format.BPP || format == Format.VBP)
                            && text.content().matches("(?s).*\\de[3-6].*")) {
                        return;
                    }
                    Tree tree = TreeFile.parse(text, named ? quiet.withFormat(format) : quiet)
                            .instance()
                            .tree();
                    if (tree.size() < 100) {
                        String written = InstanceJson.write(new Instance(tree, Optional.empty()));
                        assertThat(InstanceJson.read(new Text("again", written)).tree())
                                .isEqualTo(tree);
                    }
                });
            }
        }
    }

    @Property(tries = 2000)
    void aDamagedAnswerIsNeverCertifiedAboveTheOptimum(@ForAll("damage") List<Damage> damage) throws IOException {
        Tree tree = Tree.rootedAt("r").edge("r", "a", 2).edge("r", "b", 1).build();
        fuzz(ANSWER, damage, text -> {
            Verification verdict = Verifier.verify(tree, Question.leastMakespan(2), AnswerJson.read(text, tree));
            assertThat(verdict.certifiedBound().orElse(BigDecimal.ZERO)).isLessThanOrEqualTo(BigDecimal.valueOf(2));
        });
    }

    enum Header {
        NONE,
        IN_ORDER,
        REVERSED
    }

    record Dialect(String separator, String lineEnd, String quote, Header header, boolean decimalComma) {}

    @Provide
    Arbitrary<Dialect> dialects() {
        return Combinators.combine(
                        Arbitraries.of(",", ", ", ";", "\t", " ", "|"),
                        Arbitraries.of("\n", "\r\n", "\r", "\n\n"),
                        Arbitraries.of("", "\""),
                        Arbitraries.of(Header.class),
                        Arbitraries.of(false, true))
                .as(Dialect::new)
                .filter(dialect ->
                        !(dialect.decimalComma() && dialect.separator().startsWith(",")));
    }

    @Provide
    Arbitrary<Tree> trees() {
        return TreeArbitraries.upTo(8, Arbitraries.longs().between(0, 1_000_000))
                .filter(tree -> tree.size() > 1);
    }

    @Property
    void everyDialectOfAnEdgeListGivesItsTree(
            @ForAll("trees") Tree shape, @ForAll @IntRange(max = 2) int decimals, @ForAll("dialects") Dialect dialect) {
        // Half of these names are also headings.
        List<String> names = List.of("u", "v", "1", "to", "from", "2.5", "é", "weight", "x");
        boolean reversed = dialect.header() == Header.REVERSED;
        String quote = dialect.quote();
        var builder = Tree.rootedAt(names.get(0));
        StringBuilder content = new StringBuilder();
        if (dialect.header() != Header.NONE) {
            content.append(String.join(
                    dialect.separator(), reversed ? List.of("Cost", "TO", "From") : List.of("u", "v", "w")));
        }
        for (int v = 1; v < shape.size(); v++) {
            String from = names.get(shape.parent(v));
            BigDecimal weight = BigDecimal.valueOf(shape.weight(v), decimals);
            builder.edge(from, names.get(v), weight);
            String cell = dialect.decimalComma() ? weight.toString().replace('.', ',') : weight.toString();
            List<String> row = reversed ? List.of(cell, names.get(v), from) : List.of(from, names.get(v), cell);
            content.append(dialect.lineEnd() + quote + String.join(quote + dialect.separator() + quote, row) + quote);
        }
        assertThat(Reading.of(content.toString()).instance().tree())
                .as("%s", content)
                .isEqualTo(builder.build());
    }

    private static void fuzz(String sample, List<Damage> damage, Consumer<Text> reader) throws IOException {
        String bytes = Damage.apply(damage, new String(sample.getBytes(UTF_8), ISO_8859_1));
        try {
            reader.accept(Text.read("input", new ByteArrayInputStream(bytes.getBytes(ISO_8859_1))));
        } catch (InputException e) {
            assertThat(e.getMessage()).startsWith("input: ").doesNotContain("\n", "Exception", "Feature");
        } catch (RuntimeException e) {
            throw new AssertionError("crashed on " + Quoting.escape(bytes), e);
        }
    }
}
