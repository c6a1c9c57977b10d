package dev.treefold.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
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

    private static Object outcome(Supplier<Tree> building) {
        try {
            return building.get();
        } catch (InvalidTreeException e) {
            return e.edge();
        }
    }
}
