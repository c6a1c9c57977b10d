package dev.treefold.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.generate.ProgramArbitraries;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.limit.Limit;
import dev.treefold.program.ExamplePrograms;
import dev.treefold.program.Interval;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramSolver;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ProgramJsonTest {
    private static final String EXAMPLE = Json.write(ProgramJson.write(ExamplePrograms.example()));
    private static final String OWN = """
            {"blocks":[[[1]],[[1]]],"sense":"<=","root":{"rhs":[9],"children":[
            {"blocks":[[[2,5]],[[1,1]]],"rhs":[2],"cost":[-4,-7],"lower":[0,0],"upper":[2,2]},
            {"rhs":[4],"cost":[-3],"lower":[0],"upper":[5]}]}}""";
    private static final Pattern PIECE = Pattern.compile("-?\\d+|\"\\w+\"|\\[[^\\[\\]]*]|\\{[^{}]*}|.");
    private static final List<String> REPLACEMENTS = List.of(
            "",
            "null",
            "[]",
            "{}",
            "[[]]",
            "true",
            "\"x\"",
            "1.5",
            "1e400",
            "1e999999999",
            "-0",
            "7",
            "-99999999999999999999",
            "\"children\"",
            "\"rhs\"",
            "[1,2,3]");

    @Provide
    Arbitrary<TreeFoldProgram> programs() {
        return ProgramArbitraries.small();
    }

    @Provide
    Arbitrary<Integer> places() {
        return Arbitraries.of(IntStream.range(0, EXAMPLE.length()).boxed().toList());
    }

    @Provide
    Arbitrary<String> replacements() {
        return Arbitraries.of(REPLACEMENTS);
    }

    private static JsonNode parse(String json) {
        return Json.parse(new Text("p.json", json));
    }

    private static TreeFoldProgram read(String json) {
        return ProgramJson.read(new Text("p.json", json));
    }

    @Property(tries = 60)
    void programsAndAnswersComeBackAsTheyWereWritten(@ForAll("programs") TreeFoldProgram program) {
        assertThat(read(Json.write(ProgramJson.write(program)))).isEqualTo(program);
        ProgramAnswer answer = new ProgramSolver().solve(program, Limit.ofWork(10_000));
        assertThat(ProgramAnswerJson.read("answer", parse(Json.write(ProgramAnswerJson.write(answer)))))
                .isEqualTo(answer);
    }

    @Property(tries = 500)
    void damagedInputIsReadOrRefusedWithItsSource(
            @ForAll("places") int place, @ForAll("replacements") String replacement) {
        var pieces = PIECE.matcher(EXAMPLE);
        pieces.find(place);
        MatchResult piece = pieces.toMatchResult();
        String damaged = EXAMPLE.substring(0, piece.start()) + replacement + EXAMPLE.substring(piece.end());
        try {
            TreeFoldProgram program = read(damaged);
            new ProgramSolver()
                    .solve(program, Limit.ofWork(5_000))
                    .point()
                    .ifPresent(point -> assertThat(program.violation(point)).isEmpty());
        } catch (InputException e) {
            assertThat(e).hasMessageStartingWith("p.json: ");
        }
    }

    @Test
    void anErrorNamesTheNodeAndTheField() {
        assertRefused(
                "\"cost\":[3,1]",
                "\"cost\":[3]",
                "root.children[1].cost: has 1 entry but needs 2, one for each column of the blocks");
        assertRefused("\"cost\":[3,1],", "", "root.children[1].cost: is missing");
        assertRefused(",\"upper\":[2,2]", "", "root.children[1].upper: is missing");
        assertRefused("[3,1]", "[3,1.5]", "root.children[1].cost[1]: must be a whole number, not '1.5'");
        assertRefused("[3,1]", "[null,1]", "root.children[1].cost[0]: must be a whole number");
        assertRefused(
                "\"rhs\":[3]", "\"rhs\":[3,3]", "root.rhs: has 2 entries but needs 1, one for each row of blocks[0]");
        assertRefused("\"rhs\":[3]", "\"rhs\":3", "root.rhs: must be a list");
        assertRefused("\"rhs\":[3]", "\"rhs\":[3],\"cost\":[]", "root: an inner node has no field 'cost'");
        assertRefused("[[1,1]]", "[[1,1,1]]", "blocks[1][0]: has 3 entries but needs 2");
        assertRefused(",[[1,1]]", "", "root.children: cannot be here: this is level 1");
        assertRefused(
                ",[[1,1]]", ",[[1,1]],[]", "root.children[0].children: must list at least one node: this is level 2");
        assertRefused("[[1,0]],[[1,1]]", "", "blocks: needs at least one block");
        assertRefused("program/1", "program/2", "format: is 'treefold/program/2', but this release reads");
        assertRefused("\"blocks\"", "\"sense\":\">=\",\"blocks\"", "sense: must be \"=\" or \"<=\"");
        assertRefused("\"blocks\"", "\"sence\":\"<=\",\"blocks\"", "a program has no field 'sence'");
        assertRefused(EXAMPLE, "[]", "must be an object");
    }

    @Test
    void aLeafMayHaveItsOwnBlocks() {
        TreeFoldProgram program = read(OWN);
        assertThat(program.blocksOf(0))
                .containsExactly(IntMatrix.of(new long[] {2, 5}), IntMatrix.of(new long[] {1, 1}));
        assertThat(program.blocksOf(1)).isEqualTo(program.blocks());
        assertThat(read(Json.write(ProgramJson.write(program)))).isEqualTo(program);
        assertThat(ProgramJson.read("p.json", parse(OWN))).isEqualTo(program);
    }

    @Test
    void anErrorInOwnBlocksNamesItsPlace() {
        Map.of(
                        "[[[2,5]]]", "blocks: has 1 entry but needs 2, one for each level",
                        "[[[2,5]],[]]", "blocks[1]: has 0 entries but needs 1, one for each row of blocks[1]",
                        "[[[2]],[[1,1]]]",
                                "blocks[0][0]: has 1 entry but needs 2, one for each entry of the leaf's cost",
                        "[[[2,5]],[[1,true]]]", "blocks[1][0][1]: must be a whole number")
                .forEach((blocks, message) -> {
                    String damaged = OWN.replace("[[[2,5]],[[1,1]]]", blocks);
                    assertThatThrownBy(() -> read(damaged))
                            .hasMessageStartingWith("p.json: root.children[0]." + message);
                    assertThatThrownBy(() -> ProgramJson.read("p.json", parse(damaged)))
                            .hasMessageStartingWith("p.json: root.children[0]." + message);
                });
        assertRefused("\"rhs\":[3]", "\"rhs\":[3],\"blocks\":[]", "root: an inner node has no field 'blocks'");
    }

    @Test
    void fieldsMayComeInAnyOrderButOnlyOnce() {
        String backwards = """
                {"root":{"children":[{"upper":[2,2],"lower":[0,0],"cost":[-4,-7],"rhs":[2],"blocks":[[[2,5]],[[1,1]]]},
                {"upper":[5],"lower":[0],"cost":[-3],"rhs":[4]}],"rhs":[9]},"sense":"<=","blocks":[[[1]],[[1]]]}""";
        assertThat(read(backwards)).isEqualTo(read(OWN));
        assertRefused("\"rhs\":[3]", "\"rhs\":[3],\"rhs\":[4]", "root.rhs: the field is given twice");
    }

    @Test
    void depthAndDigitsHaveLimits() {
        assertThat(read(path(499)).blocks()).hasSize(499);
        assertThatThrownBy(() -> read(path(500))).hasMessageContaining("blocks[499]: is past the limit of 499");
        assertThat(read(OWN.replace("-3", "-" + "9".repeat(1000))).bricks()).hasSize(2);
        assertRefused("[3,1]", "[3," + "9".repeat(1001) + "]", "root.children[1].cost[1]: is longer than the limit");
    }

    private static String path(int levels) {
        String blocks = "\"blocks\":[" + "[],".repeat(levels - 1);
        return "{" + blocks + "[[1]]],\"root\":" + "{\"rhs\":[],\"children\":[".repeat(levels - 1) + "{" + blocks
                + "[[2]]],\"rhs\":[0],\"cost\":[1],\"lower\":null,\"upper\":null}" + "]}".repeat(levels - 1) + "}";
    }

    @Test
    void aTreeIsNoProgramWhateverElseItCarries() {
        assertThat(List.of(OWN, OWN.substring(0, 30), OWN.replaceFirst("blocks", "block")))
                .allMatch(json -> ProgramJson.isProgram(new Text("input", json)));
        assertThat(List.of("{\"blocks\":2,\"edges\":[]}", "\"blocks\",\"rhs\",1", "{\"root\":\"blocks\"}", "[\"rhs\"]"))
                .noneMatch(json -> ProgramJson.isProgram(new Text("input", json)));
    }

    private static void assertRefused(String good, String bad, String message) {
        assertThatThrownBy(() -> read(EXAMPLE.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("p.json: " + message);
    }

    @Test
    void numbersMayBeHugeQuotedOrWrittenAsDecimals() {
        TreeFoldProgram program = read("""
                {"blocks": [[]], "name": "no rows",
                 "root": {"rhs": [], "cost": [1e20, "7", 2.0, 100000000000000000001], "lower": null, "upper": [null, 1, 1, 1]}}""");
        assertThat(program.bricks().get(0).cost())
                .hasToString("[" + BigInteger.TEN.pow(20) + ", 7, 2, 100000000000000000001]");
        assertThat(program.bricks().get(0).bounds().get(0)).isEqualTo(Interval.FREE);
    }

    @Test
    void anotherProgramsAnswerNeedsOnlyAStatus() {
        assertThat(ProgramAnswerJson.read("reply", parse("{\"status\": \"INFEASIBLE\", \"seconds\": 1}"))
                        .status())
                .isEqualTo(ProgramAnswer.Status.INFEASIBLE);
        assertThatThrownBy(() -> ProgramAnswerJson.read("reply", parse("{\"status\": \"done\"}")))
                .hasMessageStartingWith("reply: status: must be optimal");
        assertThat(ProgramJson.isProgram(parse(EXAMPLE))).isTrue();
        assertThat(ProgramJson.isProgram(parse("{\"edges\": []}"))).isFalse();
    }
}
