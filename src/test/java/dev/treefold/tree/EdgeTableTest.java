package dev.treefold.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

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

    @Property(tries = 1000)
    void buildsOrRefusesExactlyAsThePlainBuilderDoes(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(random.nextBoolean() ? 4 : 60);
        List<List<String>> edges = new ArrayList<>();
        for (int v = 1; v < size; v++) {
            int other = random.nextInt(random.nextInt(50) == 0 ? size + 1 : v);
            edges.add(random.nextBoolean() ? List.of("港" + v, "港" + other) : List.of("港" + other, "港" + v));
        }
        Collections.shuffle(edges, random);
        String root = "港" + random.nextInt(size);
        TreeBuilder builder = Tree.rootedAt(root);
        EdgeTable table = new EdgeTable();
        List<Runnable> plainSteps = new ArrayList<>();
        for (List<String> edge : edges) {
            BigDecimal weight = random.nextInt(2 * size) == 0
                    ? new BigDecimal(ODD_WEIGHTS.get(random.nextInt(ODD_WEIGHTS.size())))
                    : BigDecimal.valueOf(10L * random.nextInt(20), random.nextInt(5) - 1);
            table.add(table.vertex(edge.get(0)), table.vertex(edge.get(1)), weight);
            plainSteps.add(() -> builder.edge(edge.get(0), edge.get(1), weight));
        }
        Object plain = outcome(() -> {
            plainSteps.forEach(Runnable::run);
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
