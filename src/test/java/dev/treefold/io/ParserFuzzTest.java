package dev.treefold.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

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
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Damaged files give a result or a clean error, and a file in any dialect gives back the tree it was made from. */
class ParserFuzzTest {
    private static final int MUTANTS = 20;

    private static final Map<Format, List<String>> SAMPLES = Map.of(
            Format.EDGES,
            List.of(
                    "Title,,\nid,from,to,weight,note\n1,r,a,4,\"x, y\"\n2,a,b,3.5,\n",
                    "sep=;\nx;y;length\nr;a;1.234,5\n#r;c;1\nr;b;2,250\n",
                    "# u v w\n0 1 4\n1 \"2 3\" 3\n",
                    "node\tparent\nr\t\na\tr\n"),
            Format.JSON,
            List.of(
                    "{\"root\":\"r\",\"edges\":[{\"from\":\"r\",\"to\":1,\"weight\":2.5e0}],\"salesmen\":2,\"makespan\":9}"),
            Format.NEWICK,
            List.of("[&R] (('it''s':3,b:2)90:4e0,(c:1)90[x]:0.5)r:0;", "(,(a,b));"),
            Format.PCMAX,
            List.of("c x\np p_cmax 3 2\n3 3 2 0\n"),
            Format.BPP,
            List.of("2\n10\n6 3\n4 3\n", "2\n10\n6\n4\n"));

    private static final String ANSWER = """
            {"format":"treefold/answer/1","question":{"root":"r","salesmen":2},"status":"optimal","value":2,\
            "lowerBound":2,"proof":"certificate","subtrees":[{"weight":2,"leaves":["a"],"tour":["r","a","r"]},\
            {"leaves":["b"],"tourLength":2}],"certificate":{"format":"treefold/certificate/1","salesmen":2,"below":2,\
            "steps":[{"rule":"count","vertex":"a","atMost":1},{"rule":"volume"},{"rule":"volume"}]}}""";

    private static final List<String> SHARDS = List.of(
            ("\n~\r~,~;~\t~ ~|~\"~'~#~(~)~[~]~{~}~:~.~-~\\~0~7~e~1e999999999~1e-400~99999999999999999999~null~true~[]~{}"
                            + "~\0~\351~\377\376~\302\240~from~to~weight~parent~r~a~,000~\\ud800")
                    .split("~"));

    @Property(tries = 100)
    void everyTreeReaderGivesATreeOrACleanError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        for (Format format : Format.values()) {
            ReadOptions quiet = ReadOptions.warningTo(warning -> {});
            ReadOptions options = random.nextInt(4) == 0 ? quiet : quiet.withFormat(format);
            List<String> samples = SAMPLES.get(format);
            fuzz(samples.get(random.nextInt(samples.size())), random, text -> {
                // A count such as 3e6 is sound, but spelling out its millions of items would take up the test's time.
                if (format == Format.BPP && text.content().matches("(?s).*\\de[3-6].*")) {
                    return;
                }

                Instance instance = TreeFile.parse(text, options).instance();
                if (instance.tree().size() < 100) {
                    Instance again = InstanceJson.read(new Text("again", InstanceJson.write(instance)));
                    assertThat(again.tree()).isEqualTo(instance.tree());
                }
            });
        }
    }

    @Property(tries = 100)
    void aDamagedAnswerIsNeverCertifiedAboveTheOptimum(@ForAll long seed) throws IOException {
        Tree tree = Tree.rootedAt("r").edge("r", "a", 2).edge("r", "b", 1).build();
        fuzz(ANSWER, new Random(seed), text -> {
            Verification verdict = Verifier.verify(tree, Question.leastMakespan(2), AnswerJson.read(text, tree));
            assertThat(verdict.certifiedBound().orElse(BigDecimal.ZERO)).isLessThanOrEqualTo(BigDecimal.valueOf(2));
        });
    }

    @Property
    void everyDialectOfAnEdgeListGivesItsTree(@ForAll long seed) {
        Random random = new Random(seed);
        String separator = List.of(",", ", ", ";", "\t", " ", "|").get(random.nextInt(6));
        boolean header = random.nextBoolean();
        boolean reversed = header && random.nextBoolean();
        boolean comma = !separator.startsWith(",") && random.nextBoolean();
        String quote = random.nextBoolean() ? "\"" : "";
        String end = List.of("\n", "\r\n", "\r", "\n\n").get(random.nextInt(4));
        // Half of these names are also headings.
        List<String> names = List.of("u", "v", "1", "to", "from", "2.5", "é", "weight", "x");
        var builder = Tree.rootedAt(names.get(0));
        StringBuilder content = new StringBuilder();
        if (header) {
            content.append(String.join(separator, reversed ? List.of("Cost", "TO", "From") : List.of("u", "v", "w")));
        }
        for (int v = 1; v < names.size(); v++) {
            String from = names.get(random.nextInt(v));
            BigDecimal weight = BigDecimal.valueOf(random.nextInt(1_000_000), random.nextInt(3));
            builder.edge(from, names.get(v), weight);
            String cell = comma ? weight.toString().replace('.', ',') : weight.toString();
            List<String> row = reversed ? List.of(cell, names.get(v), from) : List.of(from, names.get(v), cell);
            content.append(end + quote + String.join(quote + separator + quote, row) + quote);
        }
        assertThat(Reading.of(content.toString()).instance().tree())
                .as("%s", content)
                .isEqualTo(builder.build());
    }

    private static void fuzz(String sample, Random random, Consumer<Text> reader) throws IOException {
        for (int i = 0; i < MUTANTS; i++) {
            StringBuilder bytes = new StringBuilder(new String(sample.getBytes(UTF_8), ISO_8859_1));
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(bytes.length() + 1);
                int cut = random.nextInt(20) == 0 ? random.nextInt(60) : random.nextInt(3);
                bytes.replace(at, at + cut, random.nextInt(4) == 0 ? "" : SHARDS.get(random.nextInt(SHARDS.size())));
            }
            try {
                reader.accept(Text.read(
                        "input", new ByteArrayInputStream(bytes.toString().getBytes(ISO_8859_1))));
            } catch (InputException e) {
                assertThat(e.getMessage()).startsWith("input: ").doesNotContain("\n", "Exception", "Feature");
            } catch (RuntimeException e) {
                throw new AssertionError("crashed on " + Quoting.escape(bytes.toString()), e);
            }
        }
    }
}
