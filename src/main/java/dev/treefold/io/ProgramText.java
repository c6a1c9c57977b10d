package dev.treefold.io;

import dev.treefold.io.text.Wording;
import dev.treefold.lattice.IntVector;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.Step;
import dev.treefold.program.Trace;
import dev.treefold.program.certificate.CertifiedAnswer;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Answers to tree-fold programs, and the steps towards them, for people. Bricks count from 0. */
public final class ProgramText {
    private static final int SUMMARY_BRICKS = 50;

    private ProgramText() {}

    /** Writes an answer with all its bricks. */
    public static void write(ProgramAnswer answer, PrintWriter out) {
        write(CertifiedAnswer.of(answer), true, out);
    }

    /**
     * Writes an answer with its bound.
     *
     * @param whole whether to list every brick, or the first 50 only
     */
    public static void write(CertifiedAnswer certified, boolean whole, PrintWriter out) {
        ProgramAnswer answer = certified.answer();
        out.print(Wording.word(answer.status())
                + answer.objective().map(value -> ": objective " + value).orElse("") + "\n");
        out.print((answer.isProved() ? "proof: " : "not proved: ") + answer.reason() + "\n");
        List<IntVector> point = answer.point().orElse(List.of());
        int most = whole ? Integer.MAX_VALUE : SUMMARY_BRICKS;
        for (int i = 0; i < Math.min(most, point.size()); i++) {
            out.print("brick " + i + ": " + point.get(i) + "\n");
        }
        if (point.size() > most) {
            out.print("... and " + Wording.count(point.size() - most, "more brick", "more bricks")
                    + "; --json and -o FILE give them all\n");
        }
        if (ProgramAnswerJson.storable(certified).restsOnCertificate()
                && answer.ray().isEmpty()) {
            out.print("certified: verify can confirm the answer of --json or -o FILE\n");
        } else if (!answer.isProved() && certified.lowerBound().isPresent()) {
            out.print(gap(answer.objective(), certified.lowerBound()) + "\n");
        }
        answer.ray().ifPresent(ray -> out.print("ray: " + changes(ray, most) + "\n"));
    }

    /**
     * Returns the best cost, the bound and the gap between them, as far as they are known. The gap is a share of whichever
     * of the two is farther from 0, and never rounds down to nothing.
     */
    public static String gap(Optional<BigInteger> objective, Optional<BigInteger> lowerBound) {
        String known = objective.map(value -> "best " + value).orElse("no point")
                + lowerBound.map(bound -> ", bound " + bound).orElse(", no bound");
        if (objective.isEmpty() || lowerBound.isEmpty()) {
            return known;
        }
        BigInteger size = objective.get().abs().max(lowerBound.get().abs());
        BigInteger distance = objective.get().subtract(lowerBound.get());
        return known + ", gap " + AnswerText.gap(new BigDecimal(size), new BigDecimal(size.subtract(distance)));
    }

    /** Returns a trace that prints a numbered line for each step. */
    public static Trace trace(PrintWriter out) {
        return new Trace() {
            private long count;

            @Override
            public void stepped(Phase phase, Step step, BigInteger value) {
                String measure = phase == Phase.FEASIBILITY ? "distance to the bounds" : "objective";
                out.print("step " + ++count + ": " + measure + " " + value + " after length " + step.length()
                        + " along " + changes(step.direction(), Integer.MAX_VALUE) + "\n");
                out.flush();
            }
        };
    }

    private static String changes(List<IntVector> direction, int most) {
        int[] moved = IntStream.range(0, direction.size())
                .filter(i -> !direction.get(i).isZero())
                .toArray();
        return moved.length == 0
                ? "slack only"
                : Arrays.stream(moved)
                        .limit(most)
                        .mapToObj(i -> "brick " + i + " " + direction.get(i))
                        .collect(Collectors.joining(", ", "", moved.length > most ? ", ..." : ""));
    }
}
