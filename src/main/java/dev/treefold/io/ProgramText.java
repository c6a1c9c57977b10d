package dev.treefold.io;

import dev.treefold.lattice.IntVector;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.Step;
import dev.treefold.program.Trace;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Answers to tree-fold programs, and the steps towards them, for people. Bricks count from 0. */
public final class ProgramText {
    private ProgramText() {}

    public static void write(ProgramAnswer answer, PrintWriter out) {
        out.print(ProgramAnswerJson.word(answer.status())
                + answer.objective().map(value -> ": objective " + value).orElse("") + "\n");
        out.print((answer.isProved() ? "proof: " : "not proved: ") + answer.reason() + "\n");
        List<IntVector> point = answer.point().orElse(List.of());
        for (int i = 0; i < point.size(); i++) {
            out.print("brick " + i + ": " + point.get(i) + "\n");
        }
        answer.ray().ifPresent(ray -> out.print("ray: " + changes(ray) + "\n"));
    }

    /** Returns a trace that prints a numbered line for each step. */
    public static Trace trace(PrintWriter out) {
        return new Trace() {
            private long count;

            @Override
            public void stepped(Phase phase, Step step, BigInteger value) {
                String measure = phase == Phase.FEASIBILITY ? "distance to the bounds" : "objective";
                out.print("step " + ++count + ": " + measure + " " + value + " after length " + step.length()
                        + " along " + changes(step.direction()) + "\n");
                out.flush();
            }
        };
    }

    private static String changes(List<IntVector> direction) {
        String bricks = IntStream.range(0, direction.size())
                .filter(i -> !direction.get(i).isZero())
                .mapToObj(i -> "brick " + i + " " + direction.get(i))
                .collect(Collectors.joining(", "));
        return bricks.isEmpty() ? "slack only" : bricks;
    }
}
