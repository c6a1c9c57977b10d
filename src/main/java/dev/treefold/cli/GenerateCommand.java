package dev.treefold.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.cli.flags.Converters;
import dev.treefold.cli.flags.FamilyFlags;
import dev.treefold.cli.flags.FamilyFlags.ProblemName;
import dev.treefold.cli.terminal.Exit;
import dev.treefold.cli.terminal.Streams;
import dev.treefold.io.Json;
import dev.treefold.io.ProgramJson;
import dev.treefold.io.SampleJson;
import dev.treefold.io.matrix.MatrixJson;
import dev.treefold.oracle.CoverFamily;
import dev.treefold.oracle.Family;
import dev.treefold.oracle.MatrixFamily;
import dev.treefold.oracle.ProgramFamily;
import dev.treefold.tree.Question.Kind;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "generate",
        description = {
            "Prints random instances, one JSON object a line, question included.",
            "The same flags give the same lines on every machine."
        },
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "%nExamples:",
            "  treefold generate --count 100 | treefold serve",
            "  treefold generate --family planted --size 1000 --seed 7 > planted.json"
        })
final class GenerateCommand implements Callable<Integer> {
    /** Asking whether anyone still reads flushes the output, so it is done once in this many leaves. */
    private static final int LEAVES_BETWEEN_CHECKS = 1000;

    private final Streams streams;

    @Mixin
    private FamilyFlags selection;

    @Option(
            names = "--count",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "How many instances; 1 by default.")
    private int count = 1;

    @Option(names = "--list", description = "List the families instead.")
    private boolean list;

    GenerateCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        PrintWriter out = streams.out();
        if (list) {
            Family.all()
                    .forEach(family -> out.print(String.format("%-17s", family.label()) + family.description() + "\n"));
            return Exit.OK;
        }
        ProblemName problem = selection.problem();
        List<Family> families = selection.families().isEmpty()
                ? Family.all().stream()
                        .filter(family -> ProblemName.of(family) == problem)
                        .filter(family -> !(family instanceof ProgramFamily programs && programs.isApplication()))
                        .toList()
                : selection.families();
        int size = selection.size(families).orElse(problem == ProblemName.COVER ? 10 : 5);
        List<Kind> kinds = selection.kinds();
        // This class's algorithm is part of Java's specification.
        Random random = new Random(selection.seed());
        int first = Math.floorMod(random.nextInt(), families.size());
        for (int i = 0; i < count; i++) {
            Family family = families.get((first + i % families.size()) % families.size());
            write(family, size, random.nextLong(), kinds.get(random.nextInt(kinds.size())));
            if (i % (1 + LEAVES_BETWEEN_CHECKS / size) == 0 && out.checkError()) {
                break;
            }
        }
        return Exit.OK;
    }

    private void write(Family family, int size, long seed, Kind kind) throws IOException {
        PrintWriter out = streams.out();
        if (family instanceof CoverFamily trees) {
            SampleJson.write(trees.generate(size, seed, kind), Optional.of(family.label()), out);
        } else if (family instanceof ProgramFamily programs) {
            out.write(
                    Json.write(ProgramJson.write(programs.generate(size, seed)).put("name", family.label())));
        } else if (family instanceof MatrixFamily matrices) {
            ObjectNode line = Json.object().put("format", MatrixJson.FORMAT);
            line.setAll(MatrixJson.write(matrices.generate(size, seed)));
            out.write(Json.write(line.put("name", family.label())));
        }
        out.write('\n');
    }
}
