package dev.treefold.program.search;

import static dev.treefold.program.ExamplePrograms.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.configuration.ConfigurationIlp;
import dev.treefold.configuration.Configurations;
import dev.treefold.configuration.PaddedTree;
import dev.treefold.configuration.TreeFoldForm;
import dev.treefold.exact.ExhaustiveSolver;
import dev.treefold.generate.MatrixGenerator;
import dev.treefold.generate.ProgramArbitraries;
import dev.treefold.generate.ProgramGenerator;
import dev.treefold.generate.TreeArbitraries;
import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.Kernel;
import dev.treefold.limit.Limit;
import dev.treefold.oracle.ProgramFamily;
import dev.treefold.program.Assembly;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.ProgramSolver;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.certificate.CertifiedAnswer;
import dev.treefold.program.certificate.ProgramCertificate;
import dev.treefold.program.certificate.ProgramCertificateChecker;
import dev.treefold.program.certificate.ProofStep;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;

/** The parts of the search that no wrong answer would show to be broken, since another search would stand in for them. */
class SearchPartsTest {
    @Provide
    Arbitrary<TreeFoldProgram> equations() {
        return ProgramArbitraries.programs(random -> ProgramGenerator.shifted(
                        random,
                        ProgramGenerator.opened(
                                random,
                                ProgramGenerator.around(
                                        random, MatrixGenerator.anyBlocks(random, random.between(1, 4)), 5, 1),
                                100))
                .program());
    }

    @Property(tries = 200)
    @StatisticsReport(onFailureOnly = true)
    void theLatticeRuleRefutesExactlyTheEquationsWithoutAnIntegerSolution(@ForAll("equations") TreeFoldProgram drawn) {
        TreeFoldProgram program = rebound(drawn, (j, bounds) -> Interval.FREE);
        Optional<ProofStep> step = LatticeObstruction.find(program, Limit.none());
        assertThat(step.isEmpty())
                .isEqualTo(Kernel.solve(Assembly.matrix(program), Assembly.rhs(program))
                        .isPresent());
        step.ifPresent(found -> assertThat(ProgramCertificateChecker.check(
                        program, ProgramCertificate.ofInfeasibility(List.of(found)), Limit.none()))
                .isEmpty());
        Statistics.collect(step.isPresent());
        Statistics.coverage(c -> c.check(true).count(n -> n >= 10));
    }

    @Provide
    Arbitrary<Tree> trees() {
        return TreeArbitraries.upTo(8, Arbitraries.of(1L, 1L, 2L));
    }

    @Property(tries = 60)
    @StatisticsReport(onFailureOnly = true)
    void mergingTwinsKeepsTheOptimumOfACover(@ForAll("trees") Tree tree, @ForAll @IntRange(max = 2) int room) {
        long budget = tree.radius() + room;
        PaddedTree padded = PaddedTree.of(tree);
        TreeFoldProgram program = TreeFoldForm.of(
                        new ConfigurationIlp(padded, Configurations.occurring(padded, budget, Limit.none())))
                .program();
        MergedTwins twins = MergedTwins.of(program, Limit.none()).orElseThrow();
        List<IntVector> best =
                new ProgramSolver().solve(twins.program(), Limit.none()).point().orElseThrow();
        List<IntVector> split = twins.split(best);
        assertThat(program.violation(split)).isEmpty();
        assertThat(twins.merged(split)).isEqualTo(best);
        assertThat(program.objective(split))
                .isEqualTo(new ExhaustiveSolver()
                        .solve(tree, Question.fewestSalesmen(budget), Limit.none())
                        .orElseThrow()
                        .size());
        Statistics.collect(twins.program().bricks().size() < program.bricks().size());
        Statistics.coverage(c -> c.check(true).count(n -> n >= 5));
    }

    @Test
    void onlyBricksThatPickOneColumnAreMerged() {
        assertThat(MergedTwins.of(example(), Limit.none())).isEmpty();
    }

    @Test
    void everyFamilyOfApplicationsIsCertified() {
        for (ProgramFamily family : ProgramFamily.values()) {
            assertThat(new ProgramSolver()
                            .certify(family.generate(30, 1), Limit.ofWork(30_000_000))
                            .restsOnCertificate())
                    .as("%s", family)
                    .isTrue();
        }
    }

    @Test
    void aDeepBranchOnASmallStackIsNoCrash() throws Exception {
        // Branching walks along 2x - 2y = 1 as deep as it may, until the lattice rule gets its turn.
        TreeFoldProgram odd = TreeFoldProgram.withBlocks(List.of(row(2, -2)))
                .leaf(v(1), Brick.of(v(1, 1), v(0, 0), v(9_999, 9_999)))
                .build();
        FutureTask<CertifiedAnswer> run =
                new FutureTask<>(() -> new ProgramSolver().certify(odd, Limit.ofWork(10_000_000)));
        // The first run loads the classes, which takes stack of its own.
        assertThat(new ProgramSolver().certify(odd, Limit.ofWork(10_000_000)).restsOnCertificate())
                .isTrue();
        new Thread(null, run, "small stack", 160_000).start();
        assertThat(run.get().restsOnCertificate()).isTrue();
    }

    @Test
    void boundsFarPastTheReachOfADoubleAreCertified() {
        TreeFoldProgram program = fan(KNAPSACKS, 5, 1_000_000_000_000_000_001L);
        CertifiedAnswer answer = new ProgramSolver().certify(program, Limit.ofWork(5_000_000));
        assertThat(answer.restsOnCertificate()).isTrue();
        assertThat(answer.lowerBound())
                .isEqualTo(new ProgramSolver()
                        .withRadius(1000)
                        .solve(program, Limit.none())
                        .objective());
    }
}
