package dev.treefold.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.audit.Audit;
import dev.treefold.audit.Source;
import dev.treefold.audit.Statement;
import dev.treefold.audit.Statements;
import dev.treefold.audit.StoredCase;
import dev.treefold.audit.Subject;
import dev.treefold.audit.Tally;
import dev.treefold.cli.flags.AuditInput;
import dev.treefold.cli.flags.Converters;
import dev.treefold.cli.flags.StatementNames;
import dev.treefold.cli.report.AuditMerge;
import dev.treefold.cli.report.AuditReport;
import dev.treefold.cli.report.ViolationFile;
import dev.treefold.cli.report.WorkedCase;
import dev.treefold.cli.terminal.AuditBar;
import dev.treefold.cli.terminal.Exit;
import dev.treefold.cli.terminal.Interruption;
import dev.treefold.cli.terminal.Streams;
import dev.treefold.io.InputException;
import dev.treefold.io.Json;
import dev.treefold.lemma.bruteforce.Hypotheses;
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
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
            "  treefold audit \"Lemma 1\" --show",
            "  treefold audit brick-sparsity ilp-to-cover --seed 7 --tries 1000",
            "  treefold audit --exhaustive --size 5",
            "  treefold audit --input spec/examples/program.json",
            "  treefold audit --merge part-*.json"
        })
final class AuditCommand implements Callable<Integer> {
    private static final int TRIES = 100;
    private static final int TRIES_ON_INPUT = 20;
    private static final int EXHAUSTIVE_SIZE = 5;
    private static final int EXHAUSTIVE_WEIGHT = 3;
    private static final int SHOWN_VERTICES = 7;
    private static final int SHOWN_BRICKS = 4;
    private static final List<String> FLAGS_OF_MERGE = List.of("--merge", "--json", "--details");
    private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    private final Streams streams;
    private final Supplier<List<Statement<?>>> known;

    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "LEMMA",
            description =
                    "The statements to check, by id or as in \"Lemma 1\"; by default all that apply. With --merge, the files.")
    private List<String> ids = new ArrayList<>();

    @Option(names = "--list", description = "Name the statements, and check nothing.")
    private boolean list;

    @Option(names = "--show", description = "Print one worked case of each statement, with its witness and its reason.")
    private boolean show;

    @Option(names = "--merge", description = "Join the JSON reports of shards, named in place of LEMMA, into one.")
    private boolean merge;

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

    @Option(
            names = "--details",
            description = "Also print a witness, what the cases covered, and histograms of their sizes.")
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
        IntSupplier run;
        try {
            if (merge) {
                return print(merged());
            }
            if (list) {
                return list(chosen());
            }
            run = plan(limit);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), e.getMessage());
        }
        return Interruption.cancelling(limit, run);
    }

    private AuditReport merged() {
        Validate.isTrue(!ids.isEmpty(), "--merge needs the files that 'audit --shard I/N --json' wrote");
        command.commandLine()
                .getParseResult()
                .matchedOptions()
                .forEach(flag -> Validate.isTrue(
                        FLAGS_OF_MERGE.contains(flag.longestName()),
                        "%s does not go with --merge",
                        flag.longestName()));
        AuditMerge reports = new AuditMerge();
        ids.forEach(file -> reports.add(streams.read(file)));
        return reports.report();
    }

    private List<Statement<?>> chosen() {
        return ids.isEmpty()
                ? known.get()
                : StatementNames.select(ids, known.get()).values().stream()
                        .flatMap(List::stream)
                        .distinct()
                        .toList();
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
            ObjectNode entry = lemmas.addObject()
                    .put("id", statement.id())
                    .put("summary", statement.summary())
                    .put("size", statement.defaultSize())
                    .put("work", statement.defaultWork());
            statement.paperNumber().ifPresent(number -> entry.put("paper", number));
            text.append(StringUtils.rightPad(statement.id(), width + 2))
                    .append(statement.summary())
                    .append('\n');
        }
        streams.out().print(json ? Json.write(all) + "\n" : text);
        return Exit.OK;
    }

    /** Settles all that can be wrong with the flags and the input before any work starts. */
    private IntSupplier plan(Limit limit) {
        List<Statement<?>> chosen = chosen();
        Validate.isTrue(exhaustive || weight == null, "--weight goes with --exhaustive");
        Validate.isTrue(
                !exhaustive || (tries == null && !input.isGiven()),
                "--exhaustive goes with neither --tries nor --input");
        Validate.isTrue(size == null || !input.isGiven(), "--size does not go with --input");
        Validate.isTrue(!show || (!exhaustive && shard == null), "--show goes with neither --exhaustive nor --shard");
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
            return show
                    ? () -> show(saved.stored(), limit)
                    : () -> print(new AuditReport(
                            heading,
                            List.of(Audit.replay(saved.stored(), units(), limit)),
                            Map.of(),
                            interruption(limit)));
        }
        Source source = source(content.map(own -> ((AuditInput.Own) own).subject()), heading);
        content.ifPresent(own -> heading.put("input", ((AuditInput.Own) own).fingerprint()));
        int[] part = part();
        Audit audit = configured(Audit.of(source).withShard(part[0], part[1]), heading);
        List<Statement<?>> covered = covered(audit, chosen, hasOwnBlocks(source), heading);
        if (show) {
            return () -> show(covered, source, limit);
        }
        OptionalLong casesEach = source instanceof Source.Drawn drawn
                ? OptionalLong.of(((long) drawn.tries() - part[0] % part[1] + part[1] - 1) / part[1])
                : OptionalLong.empty();
        return () -> print(run(audit, covered, casesEach, heading, limit));
    }

    private OptionalLong units() {
        return work == null ? OptionalLong.empty() : OptionalLong.of(work);
    }

    private static Optional<String> interruption(Limit limit) {
        return Optional.of("the run was interrupted").filter(any -> limit.isReached());
    }

    /** Unless a size is asked for, the cases are small enough to follow by hand. */
    private int show(List<Statement<?>> statements, Source source, Limit limit) {
        SortedSet<Integer> exits = new TreeSet<>();
        for (Statement<?> statement : statements) {

            Source small = source instanceof Source.Drawn drawn && size == null
                    ? new Source.Drawn(
                            seed,
                            drawn.tries(),
                            OptionalInt.of(isAboutTrees(statement) ? SHOWN_VERTICES : SHOWN_BRICKS))
                    : source;
            Optional<? extends StoredCase<?>> found =
                    configured(Audit.of(small), Json.object()).workedCase(statement, limit);
            streams.out().print(json || exits.isEmpty() ? "" : "\n\n");
            if (found.isEmpty()) {
                streams.tell("no case of " + statement.id() + " held, so there is none to show");
            }
            exits.add(found.map(stored -> show(stored, limit)).orElse(Exit.LIMIT));
        }
        return exits.contains(Exit.CHECK_FAILED)
                ? Exit.CHECK_FAILED
                : exits.contains(Exit.OK) && !limit.isReached() ? Exit.OK : Exit.LIMIT;
    }

    private int show(StoredCase<?> stored, Limit limit) {
        Tally tally = Audit.replay(stored, units(), limit);
        WorkedCase worked = new WorkedCase(stored, tally);
        if (json) {
            streams.out().print(Json.write(worked.toJson()) + "\n");
        } else {
            worked.print(streams.out());
        }
        streams.out().flush();
        return new AuditReport(Json.object(), List.of(tally), Map.of(), interruption(limit)).exit();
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

    private static boolean hasOwnBlocks(Source source) {
        return source instanceof Source.Given given
                && given.subject() instanceof Subject.OfProgram own
                && own.program().hasOwnBlocks();
    }

    private static boolean isAboutTrees(Statement<?> statement) {
        return Audit.of(new Source.Exhaustive(1, 1)).covers(statement);
    }

    /** Each name that the user gives must have a statement that applies. Those that do not apply are left out. */
    private List<Statement<?>> covered(Audit audit, List<Statement<?>> chosen, boolean ownBlocks, ObjectNode heading) {
        List<Statement<?>> covered = chosen.stream().filter(audit::covers).toList();
        String refusal = exhaustive
                ? "%s is not about trees, so it has no --exhaustive run"
                : "%s does not apply to this input" + (ownBlocks ? ": " + Hypotheses.OWN_BLOCKS : "");
        StatementNames.select(ids, known.get())
                .forEach((name, statements) ->
                        Validate.isTrue(statements.stream().anyMatch(covered::contains), refusal, name));
        List<String> outside = chosen.stream()
                .filter(statement -> ownBlocks && !covered.contains(statement) && !isAboutTrees(statement))
                .map(Statement::id)
                .toList();
        if (!outside.isEmpty()) {
            outside.forEach(heading.putArray("outOfScope")::add);
            streams.tell(Hypotheses.OWN_BLOCKS + ", so these statements are left out: " + String.join(", ", outside));
        }
        return covered;
    }

    private AuditReport run(
            Audit audit, List<Statement<?>> statements, OptionalLong casesEach, ObjectNode heading, Limit limit) {
        List<Tally> tallies = new ArrayList<>();
        Map<String, String> files = new HashMap<>();
        try (AuditBar bar = new AuditBar(streams, statements.size(), casesEach)) {
            for (int i = 0; i < statements.size() && !limit.isReached(); i++) {
                bar.start(statements.get(i).id());
                Tally tally = audit.run(statements.get(i), limit, bar);
                tallies.add(tally);
                try {
                    tally.violation()
                            .ifPresent(found -> files.put(
                                    tally.id(),
                                    ViolationFile.save(folder, found).toString()));
                } catch (InputException e) {
                    streams.warn(e.getMessage() + "; the report holds the case");
                }
            }
        }
        return new AuditReport(heading, tallies, files, interruption(limit));
    }

    private int print(AuditReport report) {
        if (json) {
            streams.out().print(Json.write(report.toJson()) + "\n");
        } else {
            report.print(streams.out(), details || input.isGiven(), details);
        }
        streams.out().flush();
        if (report.exit() == Exit.LIMIT) {
            streams.tell(report.shortfall().orElse("no case held within the limits; --work raises the one on work"));
        }
        return report.exit();
    }
}
