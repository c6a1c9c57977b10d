package dev.treefold.tree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.generate.Shrinkables;
import dev.treefold.generate.Shrinking;
import dev.treefold.generate.SplitMix64;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class EdgeTableTest {
    private static final List<String> ODD_WEIGHTS = List.of(
            "-1",
            "1e18",
            "1000000000000000000",
            "999999999999999999",
            "5e17",
            "1e-30",
            "1e-31",
            "0e-40",
            "1e200",
            "1.50000000000000000000");

    private record Edge(String from, String to, BigDecimal weight) {}

    private record Input(String root, List<Edge> edges) {}

    /** Trees with their edges in any order and direction, and now and then a cycle, a gap or an odd weight. */
    @Provide
    Arbitrary<Input> inputs() {
        return Shrinkables.of(
                EdgeTableTest::draw,
                input -> Shrinking.withoutOne(input.edges()).map(fewer -> new Input(input.root(), fewer)));
    }

    private static Input draw(SplitMix64 random) {
        int size = random.between(1, random.oneIn(2) ? 4 : 60);
        List<Edge> edges = new ArrayList<>();
        for (int i : random.permutation(size - 1)) {
            String own = "港" + (i + 1);
            String other = "港" + random.between(0, random.oneIn(50) ? size : i);
            BigDecimal weight = random.oneIn(2 * size)
                    ? new BigDecimal(random.pick(ODD_WEIGHTS))
                    : BigDecimal.valueOf(10L * random.nextInt(20), random.between(-1, 3));
            edges.add(random.oneIn(2) ? new Edge(own, other, weight) : new Edge(other, own, weight));
        }
        return new Input("港" + random.nextInt(size), edges);
    }

    @Property(tries = 1000)
    void buildsOrRefusesExactlyAsThePlainBuilderDoes(@ForAll("inputs") Input input) {
        String root = input.root();
        TreeBuilder builder = Tree.rootedAt(root);
        EdgeTable table = new EdgeTable();
        input.edges().forEach(edge -> table.add(table.vertex(edge.from()), table.vertex(edge.to()), edge.weight()));
        Object plain = outcome(() -> {
            input.edges().forEach(edge -> builder.edge(edge.from(), edge.to(), edge.weight()));
            return builder.build();
        });
        assertThat(outcome(() -> table.rootedAt(table.vertex(root)))).isEqualTo(plain);
    }

    @Example
    void usualWeightsUpToTheLimitsTakeTheQuickWay() {
        List<List<String>> usual = List.of(
                List.of("0", "0.5", "12e1", "3.250"),
                List.of("999999999999999999", "1"),
                List.of("1e17", "0.0"),
                List.of("1e18", "0"),
                List.of("1e-30", "0"));
        for (List<String> weights : usual) {
            TreeBuilder path = Tree.rootedAt("0");
            for (int i = 0; i < weights.size(); i++) {
                path.edge("" + i, "" + (i + 1), new BigDecimal(weights.get(i)));
            }
            assertThat(path(weights).quickly(0)).contains(path.build());
        }
        assertThat(path(List.of("1e18", "1")).quickly(0)).isEmpty();
        assertThat(path(List.of("2e17", "0.1")).quickly(0)).isEmpty();
    }

    @Example
    void edgesCanBeReadBackAndReweighed() {
        EdgeTable table = path(List.of("1", "2", "1e200"));
        assertThat(table.edgeCount()).isEqualTo(3);
        assertThat(table.from(2)).isEqualTo(2);
        assertThat(table.find("0")).hasValue(0);
        assertThat(table.find("9")).isEmpty();
        table.setWeight(2, BigDecimal.TEN);
        assertThat(table.quickly(0).orElseThrow().totalWeight()).isEqualTo(13);
    }

    private static EdgeTable path(List<String> weights) {
        EdgeTable table = new EdgeTable();
        for (int i = 0; i < weights.size(); i++) {
            table.add(table.vertex("" + i), table.vertex("" + (i + 1)), new BigDecimal(weights.get(i)));
        }
        return table;
    }

    private static Object outcome(Supplier<Tree> building) {
        try {
            return building.get();
        } catch (InvalidTreeException e) {
            return e.edge();
        }
    }
}
