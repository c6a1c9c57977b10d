package dev.treefold.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.audit.Audit;
import dev.treefold.audit.Source;
import dev.treefold.audit.Statement;
import dev.treefold.audit.Statements;
import dev.treefold.audit.Subject;
import dev.treefold.audit.Tally;
import dev.treefold.cli.flags.AuditInput;
import dev.treefold.cli.flags.Converters;
import dev.treefold.cli.report.AuditReport;
import dev.treefold.cli.report.ViolationFile;
import dev.treefold.cli.terminal.AuditBar;
import dev.treefold.cli.terminal.Exit;
import dev.treefold.cli.terminal.Interruption;
import dev.treefold.cli.terminal.Streams;
import dev.treefold.io.InputException;
import dev.treefold.io.Json;
import dev.treefold.limit.Limit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "audit",
        description = {
            "Checks the paper's statements on random cases, on all small trees, or on your own instance.",
            "A case is held, vacuous (a hypothesis is not met), skipped (past the work limit) or violated. The first"
                    + " violation of each statement is shrunk and saved. spec/audit.md has the details."
        },
        footer = {
            "%nExamples:",
            "  treefold audit brick-sparsity ilp-to-cover --seed 7 --tries 1000",
            "  treefold audit --exhaustive --size 5",
            "  treefold audit --input spec/examples/program.json"
        })
final class AuditCommand implements Callable<Integer> {
    private static final int TRIES = 100;
    private static final int TRIES_ON_INPUT = 20;
    private static final int EXHAUSTIVE_SIZE = 5;
    private static final int EXHAUSTIVE_WEIGHT = 3;
    private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    private final Streams streams;
    private final Supplier<List<Statement<?>>> known;

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "LEMMA", description = "The statements to check; by default all that apply.")
    private List<String> ids = new ArrayList<>();

    @Option(names = "--list", description = "Name the statements, and check nothing.")
    private boolean list;

    @Option(names = "--seed", paramLabel = "N", description = "Fixes the cases; 1 by default.")
    private long seed = 1;

    @Option(
            names = "--tries",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Cases of each statement; " + TRIES + " by default, and at most " + TRIES_ON_INPUT
                    + " with --input.")
    private @Nullable Integer tries;

    @Option(
            names = "--size",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "The most vertices, bricks or columns. --list --json gives the defaults; " + EXHAUSTIVE_SIZE
                    + " with --exhaustive.")
    private @Nullable Integer size;

    @Option(names = "--exhaustive", description = "Go through all trees up to --size and --weight.")
    private boolean exhaustive;

    @Option(
            names = "--weight",
            paramLabel = "W",
            converter = Converters.Count.class,
            description = "With --exhaustive, the heaviest edge; " + EXHAUSTIVE_WEIGHT + " by default.")
    private @Nullable Integer weight;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Check only part I of N, counting from 0 or from 1. The parts add up to the whole run.")
    private @Nullable String shard;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "All cores by default. The results do not depend on it.")
    private @Nullable Integer threads;

    @Option(
            names = "--work",
            paramLabel = "UNITS",
            description = "Skip a case after this much work. --list --json gives the defaults.")
    private @Nullable Long work;

    @Option(
            names = "--save",
            paramLabel = "FOLDER",
            description = "Where violations go; the current folder by default.")
    private Path folder = Path.of("");

    @Option(names = "--details", description = "Also print a witness, the reasons, and what the cases covered.")
    private boolean details;

    @Option(names = "--json", description = "Print the report as one JSON object.")
    private boolean json;

    @Mixin
    private AuditInput input = new AuditInput();

    AuditCommand(Streams streams) {
        this(streams, Statements::all);
    }

    /** The statements are fetched late, since every other command would pay for loading them. */
    AuditCommand(Streams streams, Supplier<List<Statement<?>>> known) {
        this.streams = streams;
        this.known = known;
    }

    @Override
    public Integer call() {
        Limit limit = Limit.none();
        Supplier<AuditReport> run;
        try {
            if (list) {
                return list(chosen());
            }
            run = plan(limit);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), e.getMessage());
        }
        return Interruption.cancelling(limit, () -> print(run.get()));
    }

    private List<Statement<?>> chosen() {
        return ids.isEmpty()
                ? known.get()
                : ids.stream().map(this::named).distinct().toList();
    }

    private Statement<?> named(String id) {
        return known.get().stream()
                .filter(statement -> statement.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("there is no statement '" + id + "'; the statements are "
                                + known.get().stream().map(Statement::id).collect(Collectors.joining(", "))));
    }

    private int list(List<Statement<?>> statements) {
        ObjectNode all = Json.object().put("format", "treefold/audit-list/1");
        ArrayNode lemmas = all.putArray("lemmas");
        int width = statements.stream()
                .mapToInt(statement -> statement.id().length())
                .max()
                .orElse(0);
        StringBuilder text = new StringBuilder();
        for (Statement<?> statement : statements) {
            lemmas.addObject()
                    .put("id", statement.id())
                    .put("summary", statement.summary())
                    .put("size", statement.defaultSize())
                    .put("work", statement.defaultWork());
            text.append(StringUtils.rightPad(statement.id(), width + 2))
                    .append(statement.summary())
                    .append('\n');
        }
        streams.out().print(json ? Json.write(all) + "\n" : text);
        return Exit.OK;
    }

    /** Settles all that can be wrong with the flags and the input before any work starts. */
    private Supplier<AuditReport> plan(Limit limit) {
        List<Statement<?>> chosen = chosen();
        Validate.isTrue(exhaustive || weight == null, "--weight goes with --exhaustive");
        Validate.isTrue(
                !exhaustive || (tries == null && !input.isGiven()),
                "--exhaustive goes with neither --tries nor --input");
        Validate.isTrue(size == null || !input.isGiven(), "--size does not go with --input");
        Validate.isTrue(work == null || work >= 1, "--work must be at least 1");
        Validate.isTrue(
                !Files.exists(folder) || Files.isDirectory(folder), "--save needs a folder, and %s is a file", folder);
        Optional<AuditInput.Content> content = input.read(streams);
        ObjectNode heading = Json.object().put("seed", seed);
        if (content.orElse(null) instanceof AuditInput.Saved saved) {
            String id = saved.stored().statement().id();
            Validate.isTrue(
                    chosen.stream().anyMatch(statement -> statement.id().equals(id)),
                    "the file holds a case of %s",
                    id);
            Validate.isTrue(shard == null, "a saved case cannot be split into shards");
            OptionalLong units = work == null ? OptionalLong.empty() : OptionalLong.of(work);
            return () -> new AuditReport(
                    heading, List.of(Audit.replay(saved.stored(), units, limit)), Map.of(), !limit.isReached());
        }
        Source source = source(content.map(own -> ((AuditInput.Own) own).subject()), heading);
        int[] part = part();
        Audit audit = configured(Audit.of(source).withShard(part[0], part[1]), heading);
        List<Statement<?>> covered = covered(audit, chosen);
        OptionalLong casesEach = source instanceof Source.Drawn drawn
                ? OptionalLong.of(((long) drawn.tries() - part[0] % part[1] + part[1] - 1) / part[1])
                : OptionalLong.empty();
        return () -> run(audit, covered, casesEach, heading, limit);
    }

    private Source source(Optional<Subject> subject, ObjectNode heading) {
        if (exhaustive) {
            Source.Exhaustive all = new Source.Exhaustive(
                    Objects.requireNonNullElse(size, EXHAUSTIVE_SIZE),
                    Objects.requireNonNullElse(weight, EXHAUSTIVE_WEIGHT));
            heading.put("size", all.vertices()).put("weight", all.maxWeight());
            return all;
        }
        int count = Objects.requireNonNullElse(tries, subject.isPresent() ? TRIES_ON_INPUT : TRIES);
        heading.put("tries", count);
        if (size != null) {
            heading.put("size", size);
        }
        return subject.isPresent()
                ? new Source.Given(subject.get(), seed, count)
                : new Source.Drawn(seed, count, size == null ? OptionalInt.empty() : OptionalInt.of(size));
    }

    private int[] part() {
        Matcher parts = SHARD.matcher(Objects.requireNonNullElse(shard, "1/1"));
        Validate.isTrue(parts.matches(), "--shard takes I/N, such as 2/8, not '%s'", String.valueOf(shard));
        return new int[] {Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))};
    }

    private Audit configured(Audit plain, ObjectNode heading) {
        Audit audit = threads == null ? plain : plain.withThreads(threads);
        if (shard != null) {
            heading.put("shard", shard);
        }
        if (work != null) {
            heading.put("work", work);
            audit = audit.withWork(work);
        }
        return audit;
    }

    /** A statement that the user names must apply. Of the others, those that do not are left out. */
    private List<Statement<?>> covered(Audit audit, List<Statement<?>> chosen) {
        Map<Boolean, List<Statement<?>>> applies = chosen.stream().collect(Collectors.partitioningBy(audit::covers));
        List<Statement<?>> others = applies.getOrDefault(false, List.of());
        if (!ids.isEmpty() && !others.isEmpty()) {
            throw new IllegalArgumentException(others.get(0).id()
                    + (exhaustive
                            ? " is not about trees, so it has no --exhaustive run"
                            : " does not apply to this input"));
        }
        return applies.getOrDefault(true, List.of());
    }

    private AuditReport run(
            Audit audit, List<Statement<?>> statements, OptionalLong casesEach, ObjectNode heading, Limit limit) {
        List<Tally> tallies = new ArrayList<>();
        Map<String, Path> files = new HashMap<>();
        try (AuditBar bar = new AuditBar(streams, statements.size(), casesEach)) {
            for (int i = 0; i < statements.size() && !limit.isReached(); i++) {
                bar.start(statements.get(i).id());
                Tally tally = audit.run(statements.get(i), limit, bar);
                tallies.add(tally);
                try {
                    tally.violation().ifPresent(found -> files.put(tally.id(), ViolationFile.save(folder, found)));
                } catch (InputException e) {
                    streams.warn(e.getMessage() + "; the report holds the case");
                }
            }
        }
        return new AuditReport(heading, tallies, files, !limit.isReached());
    }

    private int print(AuditReport report) {
        if (json) {
            streams.out().print(Json.write(report.toJson()) + "\n");
        } else {
            report.print(streams.out(), details || input.isGiven());
        }
        streams.out().flush();
        if (report.exit() == Exit.LIMIT) {
            streams.tell(
                    report.complete()
                            ? "no case held within the limits; --work raises the one on work"
                            : "the run was interrupted");
        }
        return report.exit();
    }
}
