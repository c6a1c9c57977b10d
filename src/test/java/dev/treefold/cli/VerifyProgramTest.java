package dev.treefold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The answers here are written out, with single quotes for double ones. */
class VerifyProgramTest {
    /** Its two points are [[2, 0], [1, 1]] at 6 and [[1, 1], [2, 0]] at 11. */
    private static final String EXAMPLE = "spec/examples/program.json";

    private static final String BEST = "'bricks':[[2,0],[1,1]]";
    private static final String STEPS = "'steps':[{'prices':[2]},{'prices':[-1]},{'prices':[1]}]";
    private static final String SIX = "'certificate':{'claim':'lower-bound','bound':6,'scale':1," + STEPS + "}";
    private static final String OPTIMAL =
            "{'status':'optimal','objective':6,'lowerBound':6,'proof':'certificate'," + BEST + "," + SIX + "}";

    private static final String ODD = "{'blocks':[[[2]]],'root':{'rhs':[1],'cost':[1],'lower':null,'upper':null}}";
    private static final String PARITY =
            "'certificate':{'claim':'infeasible','steps':[{'modulus':2,'multipliers':[[1]]}]}";

    private static final String OPEN =
            "{'blocks':[[[1,-1]]],'root':{'rhs':[0],'cost':[-1,0],'lower':[0,0],'upper':null}}";
    private static final String UNBOUNDED =
            "{'status':'unbounded','bricks':[[0,0]],'ray':[[1,1]],'certificate':{'claim':'unbounded','steps':[]}}";

    @TempDir
    Path folder;

    private String file(String program) throws IOException {
        return Files.writeString(folder.resolve("program"), program.replace('\'', '"'))
                .toString();
    }

    private static Run verify(String program, String answer) {
        return Run.withInput(answer.replace('\'', '"'), "verify", program, "-", "--json");
    }

    private static void assertValid(String program, String answer, boolean certified, String bound) {
        Run run = verify(program, answer);
        JsonNode verdict = run.json();
        assertThat(verdict.get("problems")).isEmpty();
        assertThat(run.exit()).isZero();
        assertThat(verdict.get("valid").asBoolean()).isTrue();
        assertThat(verdict.get("certified").asBoolean()).isEqualTo(certified);
        assertThat(verdict.get("certifiedBound")).hasToString(bound);
    }

    private static void assertInvalid(String program, String answer, String problem) {
        Run run = verify(program, answer);
        assertThat(run.exit()).as(run.toString()).isEqualTo(1);
        assertThat(run.out()).contains("\"valid\":false,\"certified\":false,\"certifiedBound\":null", problem);
    }

    private static void assertInvalidIf(String good, String bad, String problem) {
        assertInvalid(EXAMPLE, OPTIMAL.replace(good, bad), problem);
    }

    @Test
    void eachProvedStatusCanBeCertified() throws IOException {
        assertValid(EXAMPLE, OPTIMAL, true, "6");
        assertValid(file(ODD), "{'status':'infeasible'," + PARITY + "}", true, "null");
        assertValid(file(OPEN), UNBOUNDED, true, "null");
        assertThat(Run.withInput(OPTIMAL.replace('\'', '"'), "verify", EXAMPLE, "-")
                        .out())
                .startsWith("Valid and certified")
                .contains("Objective 6", "Bound     6");
    }

    @Test
    void whatGoesBeyondTheCertificateIsValidButNotCertified() throws IOException {
        assertValid(EXAMPLE, OPTIMAL.replace("," + SIX, ""), false, "null");
        assertValid(EXAMPLE, OPTIMAL.replace("'bound':6", "'bound':-5"), false, "-5");
        assertValid(EXAMPLE, "{'status':'optimal','bricks':[[1,1],[2,0]]," + SIX + "}", false, "6");
        assertValid(EXAMPLE, "{'status':'infeasible'," + SIX + "}", false, "6");
        assertValid(EXAMPLE, "{'status':'unknown','lowerBound':99," + SIX + "}", false, "6");
        assertValid(EXAMPLE, "{'status':'unbounded'," + BEST + "}", false, "null");
        assertValid(file(ODD), "{'status':'unknown'," + PARITY + "}", false, "null");
        assertValid(file(OPEN), "{'status':'unbounded','ray':[[1,1]]}", false, "null");
    }

    @Test
    void anotherSolverNeedsOnlyAStatusAndAPoint() {
        assertValid(EXAMPLE, "{'bricks':[[1.0,'1'],[2,-0.0]],'log':{'nodes':[1]},'status':'Feasible'}", false, "null");
    }

    @Test
    void answersOfTheFirstReleaseOpen() throws IOException {
        String head = "{'format':'treefold/program-answer/1','status':";
        assertValid(EXAMPLE, head + "'optimal','objective':6," + BEST + ",'reason':'no step'}", false, "null");
        assertValid(file(OPEN), head + "'unbounded','bricks':[[0,0]],'ray':[[1,1]],'reason':'no bound'}", true, "null");
    }

    @Test
    void aWrongPointOrNumberIsInvalid() {
        assertInvalidIf("[1,1]]", "[2,0]]", "the point is not feasible: row 0");
        assertInvalidIf("[[2,0],[1,1]]", "[[3,-1],[0,2]]", "outside its bounds");
        assertInvalidIf(",[1,1]]", "]", "a point needs 2 bricks");
        assertInvalidIf("[1,1]]", "[1]]", "brick 1 needs 2 entries");
        assertInvalidIf("'objective':6", "'objective':5", "the objective is given as 5, but it is 6");
        assertInvalidIf("'lowerBound':6", "'lowerBound':7", "the lowerBound 7 is above");
    }

    @Test
    void aStatusMustFitTheRest() throws IOException {
        assertInvalidIf(BEST + ",", "", "there are no bricks");
        assertInvalidIf("optimal", "infeasible", "there are bricks");
        assertInvalidIf("optimal", "unknown", "there are bricks");
        assertInvalidIf("optimal", "unbounded", "there is a lowerBound");
        assertInvalid(EXAMPLE, "{'status':'unbounded'," + SIX + "}", "the certificate claims otherwise");
        assertInvalid(EXAMPLE, "{'status':'unknown','objective':6}", "there is an objective, but no bricks");
        assertInvalid(file(OPEN), UNBOUNDED.replace("'status':'unbounded'", "'status':'optimal'"), "there is a ray");
    }

    @Test
    void aFalseRayIsInvalid() throws IOException {
        for (String ray : new String[] {"[[1,0]]", "[[-1,-1]]", "[[0,0]]", "[[1]]", "[]"}) {
            assertInvalid(file(OPEN), UNBOUNDED.replace("[[1,1]]", ray), "the ray does not hold");
        }
        assertInvalid(file(OPEN), UNBOUNDED.replace("[[0,0]]", "[[0,1]]"), "the point is not feasible");
        assertInvalid(file(OPEN), UNBOUNDED.replace("'ray':[[1,1]],", ""), "needs bricks and a ray");
    }

    @Test
    void aFalseCertificateIsInvalid() {
        assertInvalidIf("'bound':6", "'bound':7", "the certificate's bound 7 is above");
        assertInvalidIf("'prices':[2]", "'prices':[-9]", "the certificate does not hold");
        assertInvalidIf(",{'prices':[1]}", "", "the certificate does not hold: step 2");
        assertInvalidIf(SIX, PARITY, "the certificate claims that there is no point");
        assertInvalid(EXAMPLE, "{'status':'infeasible'," + PARITY + "}", "the certificate does not hold");
    }

    @Test
    void aMalformedCertificateIsInvalidAndNamesItsPlace() {
        String step = "{'prices':[-1]}";
        assertInvalidIf(step, "{'prices':[0.5]}", "certificate.steps[1].prices[0]: must be a whole number");
        assertInvalidIf(
                step, "{'prices':[" + "9".repeat(10_001) + "]}", "prices[0]: is longer than the limit of 10,000");
        assertInvalidIf(step, "{'prices':[1],'width':-1}", "certificate.steps[1].width: must be at least 0");
        assertInvalidIf(step, "{'prices':[1],'order':[-1]}", "certificate.steps[1].order[0]: must be from 0");
        assertInvalidIf(step, "{'prices':[1],'atMost':1}", "certificate.steps[1].atMost: does not go with 'prices'");
        assertInvalidIf(step, "{'split':[0],'atMost':1}", "certificate.steps[1].split: needs two entries");
        assertInvalidIf(step, "{'split':[0,0]}", "certificate.steps[1].atMost: is missing");
        assertInvalidIf(step, "{'modulus':0,'multipliers':[]}", "certificate.steps[1].modulus: must be at least 1");
        assertInvalidIf(step, "{'price':[1]}", "certificate.steps[1].price: is not a field of a step");
        assertInvalidIf(step, "{}", "certificate.steps[1]: needs one of the fields");
        assertInvalidIf("'scale':1", "'scale':0", "certificate.scale: must be at least 1");
        assertInvalidIf("lower-bound", "infeasible", "certificate.bound: goes with the claim lower-bound only");
        assertInvalidIf("'claim'", "'format':'treefold/program-certificate/2','claim'", "certificate.format: is");
        assertInvalid(EXAMPLE, "{'certificate':[[1],{}],'status':'unknown'}", "certificate: must be an object");
        assertInvalid(EXAMPLE, "{'certificate':{'steps':[{'order':[[]]}]},'status':'unknown'}", "steps[0].order[0]");
    }

    @Test
    void whatIsNoAnswerIsBadInput() {
        assertThat(verify(EXAMPLE, "{" + BEST + "}").err()).contains("status: is missing");
        assertThat(verify(EXAMPLE, OPTIMAL.replace("[2,0]", "[2,0.5]")).err())
                .contains("bricks[0][1]: must be a whole");
        assertThat(verify(EXAMPLE, "{'format':'treefold/answer/1','status':'unknown'}")
                        .exit())
                .isEqualTo(2);
        assertThat(verify(EXAMPLE, OPTIMAL.substring(0, OPTIMAL.length() - 9)).exit())
                .isEqualTo(2);
        assertThat(Run.withInput("{}", "verify", EXAMPLE, "-", "-m", "2").err()).contains("this is a program");
    }

    @Test
    void numbersFarPastThoseOfTheProgramAreReadBack() throws IOException {
        String big = "1" + "0".repeat(999);
        String program =
                file("{'blocks':[[[1]]],'root':{'rhs':[N],'cost':[N],'lower':[N],'upper':[N]}}".replace("N", big));
        Run solved = Run.of("ip", program, "--json");
        assertThat(solved.out()).contains("\"objective\":1" + "0".repeat(1998) + ",");
        assertThat(verify(program, solved.out()).exit()).isZero();
    }
}
