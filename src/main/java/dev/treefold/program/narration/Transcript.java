package dev.treefold.program.narration;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.Augmentation;
import dev.treefold.program.AugmentationListener;
import dev.treefold.program.AugmentationSizes;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.SlackForm;
import dev.treefold.program.Step;
import dev.treefold.program.Trace;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** One run of {@link Augmentation}, put into words. If a limit ends it, the answer says how far it came. */
public final class Transcript implements AugmentationListener {
    private static final int SHOWN = 12;

    private final Consumer<String> lines;
    private final Trace trace;
    private final List<String> computed = new ArrayList<>();
    private String computing = "the slack form";
    private Optional<BigInteger> lambda = Optional.empty();
    private OptionalInt sizeOfH = OptionalInt.empty();
    private OptionalLong steps = OptionalLong.empty();
    private Optional<List<IntVector>> feasible = Optional.empty();

    /** Hands over a line at a time, each tagged with the paper's number, and passes the steps on to a trace. */
    public Transcript(Consumer<String> lines, Trace trace) {
        this.trace = trace;
        this.lines = lines;
    }

    /** Runs {@link Augmentation#solve}. */
    public ProgramAnswer solve(TreeFoldProgram program, Limit limit) {
        if (program.sense() == TreeFoldProgram.Sense.AT_MOST) {
            say("Theorem 2", "Slack columns and slack bricks turn the inequalities into equations.");
        }
        try {
            return ended(Augmentation.solve(program, limit, this));
        } catch (LimitReachedException e) {
            return ProgramAnswer.unproved(
                    program, feasible.map(x -> SlackForm.of(program).restrict(x)), stopped(e));
        }
    }

    /** Follows a run that has this transcript as its listener, and starts from a feasible point of a program of equations. */
    public ProgramAnswer follow(TreeFoldProgram program, List<IntVector> start, Supplier<ProgramAnswer> run) {
        feasible = Optional.of(start);
        try {
            return ended(run.get());
        } catch (LimitReachedException e) {
            return ProgramAnswer.unproved(program, feasible, stopped(e));
        }
    }

    public AugmentationSizes sizes() {
        return new AugmentationSizes(lambda, sizeOfH, steps);
    }

    @Override
    public void blocks(Phase phase, List<IntMatrix> blocks) {
        if (phase == Phase.FEASIBILITY) {
            say("A.5", "No feasible point is known, so every row gets slack columns, and the slack is minimised.");
        }
        computing = "λ" + of(phase);
        say(
                tag(phase, "Lemma 1"),
                "The blocks have " + blocks.get(0).columns() + " columns. Their rows, from the root down: "
                        + blocks.stream().map(IntMatrix::rows).toList() + ".");
    }

    @Override
    public void lambda(Phase phase, BigInteger value) {
        lambda = phase == Phase.OPTIMALITY ? Optional.of(value) : lambda;
        computed.add("λ = " + value + of(phase));
        computing = "H" + of(phase);
        say(tag(phase, "Lemma 1"), "λ = " + value + ": no Graver element has more nonzero bricks.");
    }

    @Override
    public void listed(Phase phase, Set<IntVector> h) {
        sizeOfH = phase == Phase.OPTIMALITY ? OptionalInt.of(h.size()) : sizeOfH;
        computed.add("|H| = " + h.size() + of(phase));
        say(tag(phase, "Lemma 1"), "|H| = " + h.size() + ": the sums of at most λ Graver elements of the last block.");
    }

    @Override
    public void started(Phase phase, List<IntVector> point, BigInteger value) {
        steps = OptionalLong.of(steps.orElse(0));
        feasible = phase == Phase.OPTIMALITY ? Optional.of(point) : feasible;
        computing = "the dynamic program over H" + of(phase);
        say(tag(phase, "Section 2.1"), "Augmentation starts at a feasible point with " + measure(phase, value) + ".");
    }

    @Override
    public void stepLengths(Phase phase, Set<BigInteger> lengths) {
        say(
                tag(phase, "Lemma 2"),
                "Step lengths: " + (lengths.isEmpty() ? "none" : shortened(List.copyOf(lengths))) + ".");
    }

    @Override
    public void stepped(Phase phase, Step step, BigInteger value) {
        trace.stepped(phase, step, value);
        steps = OptionalLong.of(steps.orElse(0) + 1);
        feasible = phase == Phase.OPTIMALITY ? feasible.map(step::applyTo) : feasible;
        List<String> bricks = IntStream.range(0, step.direction().size())
                .filter(i -> !step.direction().get(i).isZero())
                .mapToObj(i -> "brick " + i + " " + step.direction().get(i))
                .toList();
        say(
                tag(phase, "Section 2.2"),
                "Step " + steps.getAsLong() + " has length " + step.length() + " along " + shortened(bricks)
                        + ". It leaves " + measure(phase, value) + ".");
    }

    private ProgramAnswer ended(ProgramAnswer answer) {
        steps = OptionalLong.of(steps.orElse(0));
        say(
                "Theorem 2",
                StringUtils.capitalize(answer.status().name().toLowerCase(Locale.ROOT)) + ": " + answer.reason() + ".");
        return answer;
    }

    private String stopped(LimitReachedException limit) {
        List<String> known = new ArrayList<>(computed);
        steps.ifPresent(count -> known.add("steps = " + count));
        String reason = computing + " is out of reach: " + limit.getMessage()
                + (known.isEmpty() ? "" : " (so far " + String.join(", ", known) + ")");
        say("Stopped", reason + ".");
        return reason;
    }

    private void say(String tag, String text) {
        lines.accept("[" + tag + "] " + text);
    }

    private static String tag(Phase phase, String number) {
        return phase == Phase.FEASIBILITY ? "A.5, " + number : number;
    }

    private static String of(Phase phase) {
        return phase == Phase.FEASIBILITY ? " for A.5's blocks" : "";
    }

    private static String measure(Phase phase, BigInteger value) {
        return (phase == Phase.FEASIBILITY ? "slack " : "objective ") + value;
    }

    private static String shortened(List<?> items) {
        return items.stream().limit(SHOWN).map(String::valueOf).collect(Collectors.joining(", "))
                + (items.size() > SHOWN ? " and " + (items.size() - SHOWN) + " more" : "");
    }
}
