package dev.treefold.bench;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.treefold.io.ProgramJson;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.Node;
import dev.treefold.program.ProgramAnswer.Status;
import dev.treefold.program.TreeFoldProgram;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** HiGHS on a program's assembled matrix, with a relative gap of 0. It has a process of its own, as it may overrun its limit. */
final class HighsRun {
    private static final String RESULT = "result:";
    private static final long GRACE_MILLIS = 3000;

    private final TreeFoldProgram program;
    private final MPSolver solver = MPSolver.createSolver("HIGHS");
    private final List<List<MPVariable>> bricks = new ArrayList<>();

    private HighsRun(TreeFoldProgram program) {
        this.program = program;
        program.bricks().forEach(this::addVariables);
        program.nodes().forEach(this::addRows);
    }

    /** The time leaves out reading the program and building the model. */
    static ProgramOutcome of(Path program, double seconds) throws IOException, InterruptedException {
        String output = ColdSolve.java("2g", HighsRun.class, program.toString(), "" + seconds);
        return ProgramOutcome.parse(output.substring(output.indexOf(RESULT) + RESULT.length())
                .lines()
                .findFirst()
                .orElseThrow()
                .split(",", -1));
    }

    public static void main(String[] args) throws IOException {
        Loader.loadNativeLibraries();
        HighsRun run = new HighsRun(ProgramJson.read(ColdProgramRun.text(args[0])));
        double seconds = Double.parseDouble(args[1]);
        long millis = Math.round(1000 * seconds);
        ProgramOutcome overrun = ProgramOutcome.of("unknown", "", "", seconds);
        ProgramOutcome outcome = CompletableFuture.supplyAsync(() -> run.solve(millis))
                .completeOnTimeout(overrun, millis + GRACE_MILLIS, TimeUnit.MILLISECONDS)
                .join();
        System.out.println(RESULT + outcome.line());
        System.exit(0);
    }

    private void addVariables(Brick brick) {
        List<MPVariable> variables = new ArrayList<>();
        for (int j = 0; j < brick.cost().size(); j++) {
            Interval bounds = brick.bounds().get(j);
            variables.add(solver.makeIntVar(
                    bounds.lower().map(BigInteger::doubleValue).orElse(Double.NEGATIVE_INFINITY),
                    bounds.upper().map(BigInteger::doubleValue).orElse(Double.POSITIVE_INFINITY),
                    ""));
            solver.objective()
                    .setCoefficient(variables.get(j), brick.cost().get(j).doubleValue());
        }
        bricks.add(variables);
    }

    private void addRows(Node node) {
        for (int row = 0; row < node.rhs().size(); row++) {
            double rhs = node.rhs().get(row).doubleValue();
            MPConstraint constraint = solver.makeConstraint(
                    program.sense() == TreeFoldProgram.Sense.EQUAL ? rhs : Double.NEGATIVE_INFINITY, rhs);
            for (int i = node.from(); i < node.to(); i++) {
                IntMatrix block = program.blocksOf(i).get(node.depth());
                for (int j = 0; j < block.columns(); j++) {
                    if (block.get(row, j).signum() != 0) {
                        constraint.setCoefficient(
                                bricks.get(i).get(j), block.get(row, j).doubleValue());
                    }
                }
            }
        }
    }

    /** A point that is not feasible in exact integers counts as none. */
    private ProgramOutcome solve(long millis) {
        solver.setTimeLimit(millis);
        solver.setSolverSpecificParametersAsString("mip_rel_gap=0");
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        long start = System.nanoTime();
        MPSolver.ResultStatus result;
        try {
            result = solver.solve(parameters);
        } catch (IllegalArgumentException unnamedStatus) {
            // At the time limit OR-Tools can return a status for which its Java binding has no constant.
            result = MPSolver.ResultStatus.NOT_SOLVED;
        }
        double seconds = ColdProgramRun.since(start);
        Status status =
                switch (result) {
                    case OPTIMAL -> Status.OPTIMAL;
                    case FEASIBLE -> Status.FEASIBLE;
                    case INFEASIBLE -> Status.INFEASIBLE;
                    default -> Status.UNKNOWN;
                };
        if (status == Status.INFEASIBLE || status == Status.UNKNOWN) {
            return new ProgramOutcome(status, Optional.empty(), Optional.empty(), seconds);
        }
        List<IntVector> point = bricks.stream()
                .map(brick -> IntVector.of(brick.stream()
                        .mapToLong(variable -> Math.round(variable.solutionValue()))
                        .toArray()))
                .toList();
        return program.isFeasible(point)
                ? ProgramOutcome.of(status.name(), program.objective(point).toString(), "", seconds)
                : ProgramOutcome.of("unknown", "", "", seconds);
    }
}
