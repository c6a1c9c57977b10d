package dev.treefold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Answers about depot-a (4), a-b (3), a-c (2), depot-d (6), where two salesmen need a makespan of 9. */
class VerifyCommandTest {
    private static final String TREE = "src/test/resources/awkward/clean.csv";

    private static String certificate(int salesmen, int below) {
        return "certificate:{format:'treefold/certificate/1',salesmen:" + salesmen + ",below:" + below
                + ",steps:[{rule:'volume'}]}";
    }

    /** Writes shorthand out as JSON. */
    private static Run verify(String tree, String fields, String flags) {
        String json = ("{" + fields + "}")
                .replace("BEST", "subtrees:[{leaves:['c','b']},{leaves:['d']}]")
                .replace("WORSE", "subtrees:[{leaves:['b']},{leaves:['c','d']}]")
                .replace("BELOW9", certificate(2, 9))
                .replace("BELOW10", certificate(2, 10))
                .replace("NOT_ONE", certificate(1, 15))
                .replaceAll("(\\w+):", "'$1':")
                .replace('\'', '"');
        return Run.withInput(json, ArrayUtils.addAll(new String[] {"verify", tree, "-"}, StringUtils.split(flags)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            -m 2        | status:'optimal',BEST,BELOW9                          | true  | 9
            -m 2        | status:'optimal',BEST                                 | false | null
            -m 2        | status:'optimal',proof:'certificate',BEST,certificate:{} | false | null
            -m 2        | status:'optimal',WORSE,value:12,lowerBound:12,BELOW9  | false | 9
            -m 2        | status:'optimal',BEST,NOT_ONE                         | false | 0
            -m 2        | status:'feasible',BEST,value:9.0,BELOW9               | false | 9
            -m 2        | status:'unknown'                                      | false | null
            -B 9        | status:'optimal',BEST,value:2,NOT_ONE                 | true  | 2
            -m 2 -B 8   | status:'infeasible',BELOW9                            | true  | null
            -m 2 -B 9   | status:'infeasible',BELOW9                            | false | null
            -m 3 -B 8   | status:'infeasible',BELOW9                            | false | null
            ``          | status:'feasible',question:{salesmen:2,makespan:9},BEST | false | null
            -B 9.0      | status:'feasible',question:{makespan:9},BEST          | false | null
            ``          | status:'feasible',question:{root:'d',salesmen:1},subtrees:[{leaves:['b','c']}] | false | null
            """)
    void accepts(String flags, String fields, boolean certified, String bound) {
        Run run = verify(TREE, fields, flags + " --json");
        assertThat(run.out())
                .isEqualTo("{\"format\":\"treefold/verification/1\",\"valid\":true,\"certified\":" + certified
                        + ",\"certifiedBound\":" + bound + ",\"problems\":[]}\n");
        assertThat(run.exit()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            -m 2 | status:'optimal'                                             | no subtrees
            -B 9 | status:'infeasible',BEST                                     | there are subtrees
            -m 2 | status:'infeasible'                                          | one salesman covers any tree
            -m 2 | status:'feasible',subtrees:[{leaves:['b','c']}]              | 'd' is in no subtree
            -m 2 | status:'feasible',subtrees:[{leaves:['b','c','d']},{leaves:['d']}] | listed twice
            -m 2 | status:'feasible',subtrees:[{leaves:['b','c','d']},{leaves:[]}] | subtrees[1]: it has no leaves
            -m 2 | status:'feasible',subtrees:[{leaves:['a','b','c','d']}]      | 'a' is not a leaf
            -m 2 | status:'feasible',subtrees:[{leaves:['b','c','d','e']}]      | no vertex 'e'
            -m 2 | status:'feasible',subtrees:[{leaves:['d'],weight:9},{leaves:['b','c'],weight:9}] | subtrees[0]: the weight is given as 9, but it is 6
            -m 2 | status:'feasible',subtrees:[{leaves:['d'],tourLength:6},{leaves:['b','c']}] | tourLength
            -m 2 | status:'feasible',subtrees:[{leaves:['d'],tour:['depot','d']},{leaves:['b','c']}] | closed walk
            -m 2 | status:'feasible',subtrees:[{leaves:['d'],tour:['depot','a','c','a','depot']},{leaves:['b','c']}] | closed walk
            -m 1 | status:'feasible',BEST                                       | has 2 subtrees
            -B 8.99 | status:'feasible',BEST                                    | weighs 9
            -m 2 | status:'feasible',BEST,value:8                               | value is given as 8
            -m 2 | status:'feasible',BEST,lowerBound:9.5                        | above the cover
            -m 2 | status:'unknown',value:9                                     | no cover that has it
            -m 2 -B 9 | status:'feasible',BEST,value:9                          | neither a value
            -m 2 -B 9 | status:'optimal',BEST                                   | no optimum
            -m 2 | status:'optimal',WORSE,BELOW10                               | does not hold
            -m 2 | status:'optimal',BEST,certificate:'trust me'                 | malformed certificate
            -m 2 | status:'optimal',BEST,certificate:7                          | malformed certificate
            -m 2 | status:'optimal',BEST,certificate:{below:1e9999999999}       | malformed certificate
            -m 2 | status:'optimal',BEST,certificate:{format:'treefold/certificate/2'} | malformed certificate
            -m 2 | status:'feasible',question:{salesmen:3},BEST                 | contradicts
            -m 2 --root depot | status:'feasible',question:{root:'a'},BEST      | the root 'a'
            -m 2 | status:'feasible',question:{root:'x'},BEST                   | root 'x' is not a vertex
            -m 2 | status:'feasible',question:{round:0},BEST                    | --round 0
            """)
    void rejects(String flags, String fields, String problem) {
        Run run = verify(TREE, fields, flags);
        assertThat(run.out()).startsWith("Invalid").contains(problem);
        assertThat(run.exit()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            BEST                                          | no 'status'
            status:'great'                                | not one of optimal
            status:'optimal',subtrees:[['b']]             | must be an object
            status:'unknown',format:'treefold/answer/2'   | this release reads
            status:'unknown',status:'optimal'             | given twice
            status:'unknown'                              | there is no question
            """)
    void refusesWhatIsNotAnAnswer(String fields, String cause) {
        Run run = verify(TREE, fields, "");
        assertThat(run.err()).hasLineCount(1).contains(cause);
        assertThat(run.exit()).isEqualTo(2);
    }

    @Test
    void aFilesQuestionBindsUnlessFlagsReplaceIt() {
        String file = "spec/examples/feeder.json";
        for (String flags : new String[] {"-m 2", "--root park"}) {
            String answer =
                    Run.of(("solve --json " + file + " " + flags).split(" ")).out();
            assertThat(Run.withInput(answer, "verify", file, "-").exit()).isEqualTo(1);
            assertThat(Run.withInput(answer, ("verify " + file + " - " + flags).split(" "))
                            .exit())
                    .isZero();
        }
    }

    @Test
    void aRoundedAnswerNeedsTheSameRounding(@TempDir Path folder) throws IOException {
        String file = Files.writeString(folder.resolve("tree.csv"), "r,a,1.26").toString();
        String answer =
                Run.of("solve", file, "-m", "1", "--round", "1", "--json").out();
        assertThat(Run.withInput(answer, "verify", file, "-").exit()).isEqualTo(1);
        assertThat(Run.withInput(answer, "verify", file, "-", "--round", "1").out())
                .contains("certified", "1.3");
    }
}
