package dev.treefold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class IpCommandTest {
    private static final String EXAMPLE = "spec/examples/program.json";
    private static final String REGIONS = "spec/examples/program-regions.json";

    @Test
    void printsTheAnswerAndTracesOnStandardError() {
        assertThat(Run.of("ip", EXAMPLE, "--trace", "--radius", "2"))
                .isEqualTo(new Run(
                        0,
                        "optimal: objective 6\nproof: no step within lambda = 2 lowers the cost\nbrick 0: [2, 0]\nbrick 1: [1, 1]\n",
                        "step 1: distance to the bounds 0 after length 1 along brick 0 [-1, 1], brick 1 [1, -1]\n"));
    }

    @Test
    void printsJson() {
        assertThat(Run.of("ip", EXAMPLE, "--json").out())
                .startsWith("{\"format\":\"treefold/program-answer/1\",\"status\":\"optimal\",\"objective\":6,"
                        + "\"lowerBound\":6,\"proof\":")
                .contains("\"bricks\":[[2,0],[1,1]],");
        assertThat(Run.of("ip", REGIONS, "--json").json().get("objective").asLong())
                .isEqualTo(-18_600_000);
    }

    @Test
    void aSmallRadiusOnlyFindsAFeasiblePoint() {
        Run run = Run.of("ip", EXAMPLE, "--radius", "1");
        assertThat(run.exit()).isZero();
        assertThat(run.out()).startsWith("feasible: objective 6\nnot proved: the radius 1 is below lambda = 2\n");
        assertThat(Run.of("ip", EXAMPLE, "--radius", "0").exit()).isEqualTo(2);
    }

    @Test
    void anUnboundedProgramComesWithARay() {
        String program = """
                {"blocks": [[[1, -1]]], "root": {"rhs": [0], "cost": [-1, 0], "lower": [0, 0], "upper": null}}""";
        assertThat(Run.withInput(program, "ip", "-").out())
                .startsWith("unbounded\n")
                .endsWith("ray: brick 0 [1, 1]\n");
    }

    @Test
    void noTimeMeansUnknown() {
        Run run = Run.of("ip", EXAMPLE, "--json", "--time-limit", "0");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.json().get("status").asText()).isEqualTo("unknown");
        assertThat(run.err()).contains("time limit");
    }

    @Test
    void aMalformedProgramExitsWith2() {
        Run run = Run.withInput("{\"blocks\": [[[1]]], \"root\": {\"rhs\": [0]}}", "ip", "-");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err().strip()).isEqualTo("treefold: standard input: root.cost: is missing");
    }
}
