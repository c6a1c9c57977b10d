package dev.treefold.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.treefold.lattice.IntVector;
import dev.treefold.oracle.CoverFamily;
import dev.treefold.oracle.CoverFlaw;
import dev.treefold.oracle.CoverSample;
import dev.treefold.oracle.ProgramFlaw;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.tools.ToolProvider;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs the contracts as a user's build would. The solvers are nested classes, which Surefire does not run itself. */
class KitTest {
    static class Greedy implements CoverContract {
        @Override
        public Optional<List<int[]>> solve(Tree tree, Question question) {
            return Optional.of(CoverFlaw.GREEDY_PACKING.solve(new CoverSample(tree, question)).subtrees().stream()
                            .map(part -> part.leaves().stream()
                                    .mapToInt(name -> tree.vertex(name).orElseThrow())
                                    .toArray())
                            .toList())
                    .filter(groups -> !groups.isEmpty());
        }

        @Override
        @Provide
        public Arbitrary<CoverSample> coverSamples() {
            return Samples.covers(6, CoverFamily.GREEDY_TRAPS);
        }
    }

    static class Right implements ProgramContract {
        @Override
        public Optional<List<IntVector>> solve(TreeFoldProgram program) {
            return ProgramFlaw.NONE.solve(program).point();
        }

        @Override
        @Provide
        public Arbitrary<TreeFoldProgram> programSamples() {
            return Samples.programs(1);
        }
    }

    static class Maximising implements ProgramContract {
        @Override
        public Optional<List<IntVector>> solve(TreeFoldProgram program) {
            return ProgramFlaw.MAXIMISES.solve(program).point();
        }

        @Override
        @Provide
        public Arbitrary<TreeFoldProgram> programSamples() {
            return Samples.programs(4);
        }
    }

    private static TestExecutionSummary launch(Class<?> contract) {
        SummaryGeneratingListener summary = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(selectClass(contract))
                                .configurationParameter("jqwik.reporting.usejunitplatform", "true")
                                .build(),
                        summary);
        return summary.getSummary();
    }

    private static List<String> failures(Class<?> contract) {
        return launch(contract).getFailures().stream()
                .map(failure -> failure.getException().getMessage())
                .toList();
    }

    @Test
    void theManualsExamplePasses(@TempDir Path classes) throws Exception {
        int exit = ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", classes.toString(), "spec/examples/MySolverTest.java");
        assertThat(exit).isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            TestExecutionSummary summary = launch(loader.loadClass("MySolverTest"));
            assertThat(summary.getFailures()).isEmpty();
            assertThat(summary.getTestsSucceededCount()).isEqualTo(2);
        }
    }

    @Test
    void aGreedySolverFailsOnASmallTree() {
        assertThat(failures(Greedy.class))
                .hasSize(2)
                .allSatisfy(message -> assertThat(message).matches(".*, on Tree\\[root \\w+(, [^,:]+:\\d+){1,6}].*"));
    }

    @Test
    void aRightProgramSolverPassesAndAWrongOneFailsOnASmallProgram() {
        assertThat(launch(Right.class).getTestsSucceededCount()).isEqualTo(2);
        assertThat(failures(Maximising.class))
                .hasSize(2)
                .allSatisfy(message ->
                        assertThat(message).contains("but the optimum is").doesNotContain("to=4"));
    }
}
