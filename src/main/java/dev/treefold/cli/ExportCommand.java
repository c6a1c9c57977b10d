package dev.treefold.cli;

import dev.treefold.cli.flags.TreeInput;
import dev.treefold.cli.terminal.Destinations;
import dev.treefold.cli.terminal.Exit;
import dev.treefold.cli.terminal.Streams;
import dev.treefold.io.Export;
import dev.treefold.io.Export.Model;
import dev.treefold.io.Export.Syntax;
import dev.treefold.io.Instance;
import dev.treefold.io.OutputFile.Content;
import dev.treefold.io.Text;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.tree.Question;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = {
            "Writes a question about a tree, or a tree-fold program, as an integer program for another solver.",
            "The objective is the makespan under -m alone, and otherwise the number of salesmen. With both -m and -B,"
                    + " the model is feasible exactly when the answer is yes."
        },
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "%nExamples:",
            "  treefold export spec/examples/feeder.csv -m 3 -o feeder.lp",
            "  treefold export spec/examples/program.json --to mps",
            "  treefold export spec/examples/items.bpp --format bpp --to json | treefold ip -"
        })
final class ExportCommand implements Callable<Integer> {
    private final Streams streams;

    @Spec
    private CommandSpec command;

    @Mixin
    private TreeInput input;

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "assignment (the default for lp and mps), configuration for the paper's ILP(T), or"
                    + " tree-fold. The last two need -B.")
    private @Nullable String modelName;

    @Option(
            names = "--to",
            paramLabel = "lp|mps|json",
            description = "By default what the output's name ends in, or else lp. json is the tree-fold model as a"
                    + " program for ip.")
    private @Nullable String syntaxName;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write here instead of to standard output.")
    private String output = Streams.STANDARD;

    ExportCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        Syntax syntax = syntaxName == null ? syntaxOfOutput() : named("--to", syntaxName, Syntax.values());
        Model usual = syntax == Syntax.JSON ? Model.TREE_FOLD : Model.ASSIGNMENT;
        Model model = modelName == null ? usual : named("--model", modelName, Model.values());
        if (syntax == Syntax.JSON && model != Model.TREE_FOLD) {
            throw usage("json holds the tree-fold model only; the " + model + " model goes --to lp or mps");
        }
        Destinations destinations = new Destinations(streams, input.file());
        destinations.add("-o", output);
        Text text = input.text(streams);
        Content content = input.program(text)
                .map(program -> export(program, syntax))
                .orElseGet(() -> export(input.read(text, streams), model, syntax));
        destinations.write(Map.of("-o", content));
        return Exit.OK;
    }

    private Content export(TreeFoldProgram program, Syntax syntax) {
        if (modelName != null) {
            throw usage("--model goes with a tree; a program is exported as it stands");
        }
        if (syntax == Syntax.JSON) {
            throw usage("a program is JSON already; it goes --to lp or mps");
        }
        return Export.of(program, syntax, streams::warn);
    }

    private Content export(Instance instance, Model model, Syntax syntax) {
        Question question = instance.question().orElseThrow(input::noQuestion);
        if (model != Model.ASSIGNMENT && question.makespan().isEmpty()) {
            throw usage("the " + model + " model needs -B, since it counts the salesmen for a given makespan");
        }
        return Export.of(instance.tree(), question, model, syntax, streams::warn);
    }

    private Syntax syntaxOfOutput() {
        return Arrays.stream(Syntax.values())
                .filter(syntax -> output.toLowerCase(Locale.ROOT).endsWith("." + syntax))
                .findFirst()
                .orElse(Syntax.LP);
    }

    private <E> E named(String flag, String name, E[] choices) {
        return Arrays.stream(choices)
                .filter(choice -> String.valueOf(choice).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> usage(flag + " is one of " + Arrays.toString(choices) + ", not '" + name + "'"));
    }

    private ParameterException usage(String rule) {
        return new ParameterException(command.commandLine(), rule);
    }
}
