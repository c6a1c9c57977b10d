package dev.treefold.bench;

import dev.treefold.program.ProgramAnswer.Status;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;

/** Where a solver stood on one program when it stopped, or what is expected of it. */
record ProgramOutcome(Status status, Optional<BigInteger> objective, Optional<BigInteger> bound, double seconds) {
    /** Takes the fields of a table or of {@link #line}. A number that is not known is empty. */
    static ProgramOutcome of(String status, String objective, String bound, double seconds) {
        Status known = Status.valueOf(status.toUpperCase(Locale.ROOT));
        return new ProgramOutcome(
                known, number(objective), number(known == Status.OPTIMAL ? objective : bound), seconds);
    }

    private static Optional<BigInteger> number(String text) {
        return text.isEmpty() ? Optional.empty() : Optional.of(new BigInteger(text));
    }

    static ProgramOutcome parse(String[] fields) {
        return of(fields[0], fields[1], fields[2], Double.parseDouble(fields[3]));
    }

    /** Returns the fields, separated by commas, for another process to {@link #parse}. */
    String line() {
        return word() + "," + text(objective) + "," + text(bound) + "," + seconds;
    }

    static String text(Optional<BigInteger> number) {
        return number.map(String::valueOf).orElse("");
    }

    String word() {
        return status.name().toLowerCase(Locale.ROOT);
    }

    boolean proved() {
        return status != Status.FEASIBLE && status != Status.UNKNOWN;
    }

    boolean hasPoint() {
        return status != Status.INFEASIBLE && status != Status.UNKNOWN;
    }

    /** Returns whether the two cannot both be true. */
    boolean contradicts(ProgramOutcome other) {
        return refutes(other) || other.refutes(this);
    }

    private boolean refutes(ProgramOutcome other) {
        boolean belowItsBound = other.bound.isPresent()
                && (status == Status.UNBOUNDED
                        || objective
                                .filter(cost -> cost.compareTo(other.bound.get()) < 0)
                                .isPresent());
        return belowItsBound || (hasPoint() && other.status == Status.INFEASIBLE);
    }

    private double distance() {
        return objective
                .flatMap(cost -> bound.map(cost::subtract))
                .map(BigInteger::doubleValue)
                .orElse(proved() ? 0 : Double.POSITIVE_INFINITY);
    }

    /** Returns the gap in per cent, as the progress bar has it. */
    double gap() {
        double distance = distance();
        return distance == 0 || Double.isInfinite(distance)
                ? distance
                : 100
                        * distance
                        / objective
                                .orElseThrow()
                                .abs()
                                .max(bound.orElseThrow().abs())
                                .doubleValue();
    }

    String gapCell() {
        return proved() || Double.isInfinite(gap()) ? "" : String.format(Locale.ROOT, "%.4f%%", gap());
    }

    /** Returns whether the point is within 0.01% of the bound, or within 1. */
    boolean isClose() {
        return distance() <= 1 || gap() <= 0.01;
    }
}
