package dev.treefold.cli;

import dev.treefold.cli.flags.TreeInput;
import dev.treefold.cli.report.ProgramVerdict;
import dev.treefold.cli.terminal.Exit;
import dev.treefold.cli.terminal.Streams;
import dev.treefold.io.AnswerFile;
import dev.treefold.io.InputException;
import dev.treefold.io.Text;
import dev.treefold.io.TreeFile;
import dev.treefold.io.VerificationReport;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.solve.Claim;
import dev.treefold.solve.Verification;
import dev.treefold.solve.Verifier;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Checks any solver's answer against the tree, or against the tree-fold program.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "%nThe question comes from the flags, else the file, else the answer. An answer to another question is"
                    + " rejected.",
            "%nExamples:",
            "  treefold solve spec/examples/feeder.csv -m 3 -o answer.json",
            "  treefold verify spec/examples/feeder.csv answer.json",
            "  treefold ip spec/examples/program.json --json | treefold verify spec/examples/program.json -"
        })
final class VerifyCommand implements Callable<Integer> {
    private final Streams streams;

    @Mixin
    private TreeInput input;

    @Parameters(index = "1", paramLabel = "ANSWER", description = "The answer as JSON; - for standard input.")
    private String answerFile;

    @Option(names = "--json", description = "Print the verdict as one JSON object.")
    private boolean json;

    VerifyCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        if (input.file().equals(Streams.STANDARD) && answerFile.equals(Streams.STANDARD)) {
            throw new InputException("standard input", "it can hold the tree or the answer, but not both");
        }
        Text text = input.text(streams);
        return input.program(text).map(this::verify).orElseGet(() -> verify(input.parse(text, streams)));
    }

    private int verify(TreeFoldProgram program) {
        ProgramVerdict verdict = ProgramVerdict.of(program, streams.read(answerFile));
        verdict.fields().note().ifPresent(streams::warn);
        return print(verdict.fields(), verdict.text());
    }

    private int verify(TreeFile file) {
        AnswerFile answer = AnswerFile.parse(streams.read(answerFile), streams::warn);
        Question question =
                input.question().or(file::question).or(answer::question).orElseThrow(input::noQuestion);
        Optional<String> asked = input.root().or(file::statedRoot);
        if (asked.isEmpty()
                && answer.root().isPresent()
                && !file.hasVertex(answer.root().get())) {
            return reject("the answer's root '" + answer.root().get() + "' is not a vertex of the tree");
        }
        // Rounding changes the weights, so only the user may ask for it: an answer must not choose its own tree.
        if (answer.round().isPresent() && !answer.round().equals(input.round())) {
            int decimals = answer.round().getAsInt();
            return reject("the answer is about rounded weights; to accept that, verify with --round " + decimals);
        }
        Tree tree = asked.or(answer::root)
                .map(file::rootedAt)
                .orElseGet(() -> file.instance().tree());
        if (asked.isEmpty()) {
            file.root()
                    .filter(own -> !own.equals(tree.name(Tree.ROOT)))
                    .ifPresent(own -> streams.warn("the answer is rooted at '" + tree.name(Tree.ROOT)
                            + "', not at the file's '" + own + "'; give --root to insist on one"));
        }
        Claim claim = answer.claim(tree);
        Verification verdict = Verifier.verify(tree, question, claim);
        verdict.note().ifPresent(streams::warn);
        return print(verdict, VerificationReport.text(tree, question, claim.status(), verdict));
    }

    private int reject(String problem) {
        Verification verdict = Verification.rejected(problem);
        return print(verdict, VerificationReport.problems(verdict));
    }

    private int print(Verification verdict, String text) {
        streams.out().print(json ? VerificationReport.json(verdict) + "\n" : text);
        return verdict.valid() ? Exit.OK : Exit.CHECK_FAILED;
    }
}
