package dev.treefold.cli.process;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.cli.flags.FamilyFlags.ProblemName;
import dev.treefold.io.AnswerJson;
import dev.treefold.io.Instance;
import dev.treefold.io.InstanceJson;
import dev.treefold.io.Json;
import dev.treefold.io.ProgramAnswerJson;
import dev.treefold.io.ProgramJson;
import dev.treefold.io.SampleJson;
import dev.treefold.io.Text;
import dev.treefold.io.matrix.MatrixJson;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.oracle.CoverSample;
import dev.treefold.oracle.Problem;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.solve.Claim;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One problem's instances and answers as JSON. */
public interface Protocol<I, A> {
    static Protocol<?, ?> of(ProblemName name) {
        return switch (name) {
            case COVER -> new CoverProtocol();
            case IP -> new ProgramProtocol();
            case GRAVER -> new GraverProtocol();
        };
    }

    ProblemName name();

    Problem<I, A> problem();

    /** Returns the line that a solver gets, which gives no answer away. */
    String write(I instance);

    /** Returns all that a replay needs. */
    JsonNode save(I instance);

    I readInstance(Text text);

    A readAnswer(Text text, I instance);

    JsonNode toJson(A expected);

    final class CoverProtocol implements Protocol<CoverSample, Claim> {
        @Override
        public ProblemName name() {
            return ProblemName.COVER;
        }

        @Override
        public Problem<CoverSample, Claim> problem() {
            return Problem.cover();
        }

        @Override
        public String write(CoverSample sample) {
            return InstanceJson.write(new Instance(sample.tree(), sample.question()));
        }

        @Override
        public JsonNode save(CoverSample sample) {
            StringWriter line = new StringWriter();
            try {
                SampleJson.write(sample, Optional.empty(), line);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return Json.parse(new Text("the counterexample", line.toString()));
        }

        @Override
        public CoverSample readInstance(Text text) {
            return SampleJson.read(text);
        }

        @Override
        public Claim readAnswer(Text text, CoverSample sample) {
            return AnswerJson.read(text, sample.tree());
        }

        @Override
        public JsonNode toJson(Claim expected) {
            ObjectNode json =
                    Json.object().put("status", expected.status().name().toLowerCase(Locale.ROOT));
            expected.value().ifPresent(value -> json.put("value", value));
            for (Claim.Part part : expected.subtrees()) {
                ObjectNode subtree = json.withArrayProperty("subtrees").addObject();
                part.weight().ifPresent(weight -> subtree.put("weight", weight));
                ArrayNode leaves = subtree.putArray("leaves");
                part.leaves().forEach(leaves::add);
            }
            return json;
        }
    }

    final class ProgramProtocol implements Protocol<TreeFoldProgram, ProgramAnswer> {
        @Override
        public ProblemName name() {
            return ProblemName.IP;
        }

        @Override
        public Problem<TreeFoldProgram, ProgramAnswer> problem() {
            return Problem.ip();
        }

        @Override
        public String write(TreeFoldProgram program) {
            return Json.write(save(program));
        }

        @Override
        public JsonNode save(TreeFoldProgram program) {
            return ProgramJson.write(program);
        }

        @Override
        public TreeFoldProgram readInstance(Text text) {
            return ProgramJson.read(text);
        }

        @Override
        public ProgramAnswer readAnswer(Text text, TreeFoldProgram program) {
            return ProgramAnswerJson.read(text.source(), Json.parse(text));
        }

        @Override
        public JsonNode toJson(ProgramAnswer expected) {
            ObjectNode json = ProgramAnswerJson.write(expected);
            json.remove("format");
            json.remove("reason");
            return json;
        }
    }

    final class GraverProtocol implements Protocol<IntMatrix, List<IntVector>> {
        @Override
        public ProblemName name() {
            return ProblemName.GRAVER;
        }

        @Override
        public Problem<IntMatrix, List<IntVector>> problem() {
            return Problem.graver();
        }

        @Override
        public String write(IntMatrix matrix) {
            return Json.write(save(matrix));
        }

        @Override
        public JsonNode save(IntMatrix matrix) {
            return MatrixJson.write(matrix);
        }

        @Override
        public IntMatrix readInstance(Text text) {
            return MatrixJson.read(text.source(), Json.parse(text));
        }

        @Override
        public List<IntVector> readAnswer(Text text, IntMatrix matrix) {
            return MatrixJson.readBasis(text.source(), Json.parse(text));
        }

        @Override
        public JsonNode toJson(List<IntVector> expected) {
            return MatrixJson.writeBasis(expected).retain("basis");
        }
    }
}
