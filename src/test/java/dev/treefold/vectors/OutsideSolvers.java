package dev.treefold.vectors;

import dev.treefold.io.MatrixFormat;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.peer.MipSolver;
import dev.treefold.peer.Tool;
import dev.treefold.program.Assembly;
import dev.treefold.program.Interval;
import dev.treefold.program.TreeFoldProgram;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts a program that is too large to list to CBC or to 4ti2. */
final class OutsideSolvers {
    private OutsideSolvers() {}

    static Optional<BigInteger> optimum(TreeFoldProgram program, Path scratch) throws IOException {
        return MipSolver.CBC_LP.solve(lp(program), scratch).map(BigDecimal::toBigIntegerExact);
    }

    /** Each bound becomes a row, and every variable is free. */
    static boolean hasPoint(TreeFoldProgram program, Path scratch) throws IOException {
        List<IntVector> rows = new ArrayList<>(GraverSuite.rows(Assembly.matrix(program)));
        IntVector sides = Assembly.rhs(program);
        List<BigInteger> rhs = new ArrayList<>(
                IntStream.range(0, sides.size()).mapToObj(sides::get).toList());
        String relations = (program.sense() == TreeFoldProgram.Sense.EQUAL ? "= " : "< ").repeat(rows.size());
        List<Interval> bounds = ProgramSuite.bounds(program);
        for (int j = 0; j < bounds.size(); j++) {
            int variable = j;
            IntVector unit = IntVector.generate(bounds.size(), k -> k == variable ? BigInteger.ONE : BigInteger.ZERO);
            bounds.get(j).upper().ifPresent(upper -> {
                rows.add(unit);
                rhs.add(upper);
            });
            bounds.get(j).lower().ifPresent(lower -> {
                rows.add(unit.negate());
                rhs.add(lower.negate());
            });
        }
        write(IntMatrix.ofRows(bounds.size(), rows), scratch.resolve("z.mat"));
        write(IntMatrix.ofRows(rhs.size(), List.of(IntVector.of(rhs))), scratch.resolve("z.rhs"));
        Files.writeString(
                scratch.resolve("z.rel"),
                "1 " + rows.size() + "\n" + relations + "< ".repeat(rows.size() - sides.size()) + "\n");
        Files.deleteIfExists(scratch.resolve("z.zinhom"));
        Tool.run(scratch, "4ti2-zsolve", "--precision=64", "z");
        return !Files.readString(scratch.resolve("z.zinhom")).startsWith("0 ");
    }

    static void write(IntMatrix matrix, Path file) throws IOException {
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
            MatrixFormat.write(matrix, out);
        }
    }

    private static String lp(TreeFoldProgram program) {
        IntMatrix matrix = Assembly.matrix(program);
        IntVector rhs = Assembly.rhs(program);
        IntVector cost = Assembly.join(
                program.bricks().stream().map(brick -> brick.cost()).toList());
        String relation = program.sense() == TreeFoldProgram.Sense.EQUAL ? " = " : " <= ";
        StringBuilder lp = new StringBuilder("Minimize\n cost:" + sum(cost) + "\nSubject To\n");
        for (int r = 0; r < matrix.rows(); r++) {
            lp.append(" r" + r + ":" + sum(matrix.row(r)) + relation + rhs.get(r) + "\n");
        }
        lp.append("Bounds\n");
        List<Interval> bounds = ProgramSuite.bounds(program);
        for (int j = 0; j < bounds.size(); j++) {
            lp.append(" " + bounds.get(j).lower().map(String::valueOf).orElse("-inf") + " <= x" + j + " <= "
                    + bounds.get(j).upper().map(String::valueOf).orElse("+inf") + "\n");
        }
        lp.append("Generals\n");
        IntStream.range(0, bounds.size()).forEach(j -> lp.append(" x" + j));
        return lp + "\nEnd\n";
    }

    private static String sum(IntVector row) {
        return IntStream.range(0, row.size())
                .mapToObj(j ->
                        (row.get(j).signum() < 0 ? " - " : " + ") + row.get(j).abs() + " x" + j)
                .collect(Collectors.joining());
    }
}
