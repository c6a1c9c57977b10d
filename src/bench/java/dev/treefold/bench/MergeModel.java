package dev.treefold.bench;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.treefold.tree.Tree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * The fewest salesmen as an integer program of O(nB²) variables, for HiGHS. At each inner vertex a variable counts the
 * merges of two loads, and another the subtrees of one load that go on up. Every weight must be positive.
 */
final class MergeModel {
    private static final String RESULT = "result:";

    private final MPSolver solver = MPSolver.createSolver("HIGHS");

    private MergeModel(Tree tree, int budget) {
        // By vertex and load: what leaves or is merged away, less what is made or arrives, is the leaves of that load.
        MPConstraint[][] balance = new MPConstraint[tree.size()][];
        for (int v = 0; v < tree.size(); v++) {
            if (tree.isLeaf(v)) {
                MPConstraint row = balance[tree.parent(v)][(int) tree.weight(v)];
                row.setBounds(row.lb() + 1, row.ub() + 1);
                continue;
            }
            int room = budget - (int) tree.distance(v);
            balance[v] = new MPConstraint[room + 1];
            for (int load = 1; load <= room; load++) {
                balance[v][load] = solver.makeConstraint(0, 0);
                MPVariable leaving = count(tree);
                balance[v][load].setCoefficient(leaving, 1);
                if (v == Tree.ROOT) {
                    solver.objective().setCoefficient(leaving, 1);
                } else {
                    balance[tree.parent(v)][load + (int) tree.weight(v)].setCoefficient(leaving, -1);
                }
                for (int part = 1; 2 * part <= load; part++) {
                    MPVariable merges = count(tree);
                    balance[v][load].setCoefficient(merges, -1);
                    balance[v][part].setCoefficient(merges, 1);
                    balance[v][load - part].setCoefficient(merges, 2 * part == load ? 2 : 1);
                }
            }
        }
    }

    private MPVariable count(Tree tree) {
        return solver.makeIntVar(0, tree.leafCount(), "");
    }

    /** Returns the optimum if HiGHS proves it in time. It has a process of its own, as it may overrun its limit. */
    static Optional<Outcome> solve(Path tree, int budget, int seconds) throws IOException, InterruptedException {
        String output = ColdSolve.java("2g", MergeModel.class, tree.toString(), "" + budget, "" + seconds);
        return output.lines()
                .filter(line -> line.startsWith(RESULT))
                .map(line -> line.substring(RESULT.length()).split("\\|", -1))
                .map(cells -> Outcome.parse(cells[0], cells[1]))
                .findFirst();
    }

    public static void main(String[] args) throws IOException {
        Loader.loadNativeLibraries();
        MPSolver solver = new MergeModel(ColdSolve.read(Path.of(args[0])), Integer.parseInt(args[1])).solver;
        long millis = 1000 * Long.parseLong(args[2]);
        solver.setTimeLimit(millis);
        solver.setSolverSpecificParametersAsString("mip_rel_gap=0");
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        long start = System.nanoTime();
        MPSolver.ResultStatus status = CompletableFuture.supplyAsync(() -> solver.solve(parameters))
                .completeOnTimeout(MPSolver.ResultStatus.NOT_SOLVED, millis, TimeUnit.MILLISECONDS)
                .join();
        if (status == MPSolver.ResultStatus.OPTIMAL) {
            long optimum = Math.round(solver.objective().value());
            System.out.println(
                    RESULT + new Outcome(optimum, OptionalLong.of(optimum), (System.nanoTime() - start) / 1e9).cells());
        }
        System.exit(0);
    }
}
