import dev.treefold.audit.Audit;
import dev.treefold.audit.ProgramStatements;
import dev.treefold.audit.Source;
import dev.treefold.audit.Statement;
import dev.treefold.audit.Tally;
import dev.treefold.audit.Violation;
import dev.treefold.io.CaseJson;
import dev.treefold.io.Json;
import dev.treefold.io.Text;
import dev.treefold.lattice.Graver;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lemma.Verdict;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.Sparsity;
import dev.treefold.program.TreeFoldProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** Tries a false strengthening of Lemma 1: that the λ of the two lowest levels serves for any number of levels. */
public class Conjecture {
    static Verdict check(TreeFoldProgram program, Limit limit) {
        List<IntMatrix> blocks = program.blocks();
        if (blocks.stream().anyMatch(block -> block.rows() == 0 || block.row(0).isZero())) return Verdict.vacuous("an idle level");
        long lambda = Sparsity.lambda(blocks.subList(Math.max(0, blocks.size() - 2), blocks.size()), limit).longValueExact();
        for (IntVector g : Graver.basis(Assembly.matrix(program), limit)) {
            List<IntVector> bricks = Assembly.split(program, g).stream().filter(brick -> !brick.isZero()).toList();
            if (bricks.size() > lambda) return Verdict.violated(bricks + " are more than " + lambda + " nonzero bricks");
        }
        return Verdict.held("at most " + lambda + " nonzero bricks");
    }

    static final Statement<TreeFoldProgram> CONJECTURE =
            ProgramStatements.BRICK_SPARSITY.conjecture("two-levels-suffice", Conjecture::check);

    /** Replays the counterexample in a file. If there is no such file, searches for one and saves it there. */
    public static void main(String[] args) throws IOException {
        Path file = Path.of(args.length > 0 ? args[0] : "counterexample.json");
        boolean saved = Files.exists(file);
        Tally tally = saved ? replay(file) : Audit.of(new Source.Drawn(1, 200, OptionalInt.of(6))).run(CONJECTURE);
        System.out.println(tally.held() + " held, " + tally.vacuous() + " vacuous, " + tally.violated() + " violated");
        if (tally.violation().isPresent()) {
            Violation<?> found = tally.violation().get();
            System.out.println(((TreeFoldProgram) found.input()).blocks() + ": " + found.counterexample());
            if (!saved) {
                Files.writeString(file, Json.write(CaseJson.write(found)), StandardOpenOption.CREATE_NEW);
            }
        }
    }

    static Tally replay(Path file) throws IOException {
        Text text = new Text(file.toString(), Files.readString(file));
        return Audit.replay(CaseJson.read(text.source(), Json.parse(text), CONJECTURE), OptionalLong.empty(), Limit.none());
    }
}
