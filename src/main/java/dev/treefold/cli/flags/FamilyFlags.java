package dev.treefold.cli.flags;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.io.ProgramJson;
import dev.treefold.io.matrix.MatrixJson;
import dev.treefold.oracle.CoverFamily;
import dev.treefold.oracle.Family;
import dev.treefold.oracle.MatrixFamily;
import dev.treefold.tree.Question.Kind;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The flags with which generate and judge choose their instances. */
public final class FamilyFlags {
    public enum ProblemName {
        COVER("leaf", "leaves"),
        IP("brick", "bricks"),
        GRAVER("column", "columns");

        /** What an instance's size counts, as one and as many. */
        public final String unit;

        public final String units;

        ProblemName(String unit, String units) {
            this.unit = unit;
            this.units = units;
        }

        public static ProblemName of(Family family) {
            return family instanceof CoverFamily ? COVER : family instanceof MatrixFamily ? GRAVER : IP;
        }

        /** Returns the problem that an instance belongs to. */
        public static ProblemName of(JsonNode instance) {
            return ProgramJson.isProgram(instance) ? IP : MatrixJson.isMatrix(instance) ? GRAVER : COVER;
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--problem", paramLabel = "NAME", description = "cover (the default), ip or graver.")
    private @Nullable ProblemName problem;

    @Option(
            names = "--family",
            paramLabel = "NAME",
            split = ",",
            converter = FamilyName.class,
            description = "Draw only on these families; 'generate --list' shows them.")
    private @Nullable List<Family> families;

    @Option(
            names = "--question",
            paramLabel = "KIND",
            split = ",",
            converter = QuestionKind.class,
            description = "Ask only least-makespan, fewest-salesmen or decision.")
    private @Nullable List<Kind> kinds;

    @Option(
            names = "--size",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "The most leaves (10 by default), bricks (5) or columns (5).")
    private @Nullable Integer size;

    @Option(names = "--seed", paramLabel = "N", description = "Any whole number; 1 by default.")
    private long seed = 1;

    /** Returns the problem that was named, or else the one that the families belong to. */
    public ProblemName problem() {
        ProblemName chosen = problem != null
                ? problem
                : families().isEmpty()
                        ? ProblemName.COVER
                        : ProblemName.of(families().get(0));
        for (Family family : families()) {
            require(
                    ProblemName.of(family) == chosen,
                    "the family " + family.label() + " goes with --problem "
                            + ProblemName.of(family).word() + ", not " + chosen.word());
        }
        require(kinds == null || chosen == ProblemName.COVER, "--question goes with --problem cover");
        return chosen;
    }

    /** Returns the families that were named, if any. */
    public List<Family> families() {
        return families == null ? List.of() : families;
    }

    public List<Kind> kinds() {
        return kinds == null || kinds.isEmpty() ? List.of(Kind.values()) : kinds;
    }

    /** Returns the size, if one was given, once it is known that these families take it. */
    public OptionalInt size(List<Family> drawn) {
        if (size == null) {
            return OptionalInt.empty();
        }
        for (Family family : drawn) {
            require(
                    size <= family.largestSize(),
                    "the family " + family.label() + " takes a --size of at most " + family.largestSize());
        }
        return OptionalInt.of(size);
    }

    public long seed() {
        return seed;
    }

    private void require(boolean holds, String rule) {
        if (!holds) {
            throw new ParameterException(command.commandLine(), rule);
        }
    }

    static final class FamilyName implements ITypeConverter<Family> {
        @Override
        public Family convert(String text) {
            return Family.labelled(text)
                    .orElseThrow(() -> new TypeConversionException("'" + text + "' is not a family; the families are "
                            + Family.all().stream().map(Family::label).collect(Collectors.joining(", "))));
        }
    }

    static final class QuestionKind implements ITypeConverter<Kind> {
        @Override
        public Kind convert(String text) {
            try {
                return Kind.valueOf(text.toUpperCase(Locale.ROOT).replace('-', '_'));
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException("'" + text + "' is not least-makespan, fewest-salesmen or decision");
            }
        }
    }
}
