package dev.treefold.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Newick, JSON and the two job formats. */
class FormatsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            (a,(b,c)x)r; => r>a:1 r>x:1 x>b:1 x>c:1
            (,); => root>node1:1 root>node2:1
            ((node1)root,x); => root_>root:1 root>node1:1 root_>x:1
            ((node1),x); => root>node1_:1 node1_>node1:1 root>x:1
            ((a)9,(b)9,(c)a); => root>9:1 9>a:1 root>node3:1 node3>b:1 root>node5:1 node5>c:1
            [a [nested] note]~( 'it''s' [x] : [y] 1E-2 , B's_x y:2 ):0; => root>it's:0.01 root>B's_x y:2
            {"root": 1, "Edges": [{"from": 2, "to": "1", "weight": "0.10"}], "salesmen": null} => 1>2:0.1
            {"edges": [{"from": "r", "to": "a", "weight": 9007199254740993}]} => r>a:9007199254740993
            c a note~P P_CMAX 3 2~4~0 1.5 => root>job1:4 root>job2:0 root>job3:1.5
            p p_cmax 2 2~4 0 0 => root>job1:4 root>job2:0
            """)
    void reads(String content, String edges) {
        assertThat(Reading.of(content).edges()).isEqualTo(edges);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            (a:1,b:2):5; => its length is ignored
            (a:1,b:2) => does not end in ';'
            {"root": "r", "edges": [], "title": [1, {}]} => 'title' is ignored
            """)
    void saysWhatItAssumes(String content, String warning) {
        assertThat(Reading.of(content).warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            (a:1,~b); => line 2, column 1: the length (weight) of 'b' is missing
            (a:1,5,b:2,25); => of '5' is missing
            (a:,b:1); => missing after ':'
            (a,b,a); => column 6: the leaf label 'a' is repeated
            (a,b);~c,d; => more follows
            (a,b)); => expected ';' but found ')'
            ((a,b); => cut short
            ('a,b); => quote is never closed
            (a[,b); => comment is never closed
            (a:1e401); => exponent
            `#NEXUS~begin trees;` => NEXUS
            {"root": "r", "edges": [], "salesman": 2} => did you mean 'salesmen'
            {"root": "r", "edges": [{"from": "r", "to": "a", "wieght": 2}]} => edges[0] has no 'weight'
            {"root": "r", "edges": [{"from": "r", "to": "a", "weight": 2, "weight": 3}]} => given twice
            {"root": "r", "edges": [], "ROOT": "s"} => given twice
            {"root": "r", "edges": [~{"from": "r", "to": "a", "weight": -1}]} => line 2, column 1: the edge
            {"root": "x", "edges": [{"from": "r", "to": "a", "weight": 1}]} => root 'x' is not a vertex
            {"root": 1.5, "edges": []} => must be a name
            {"root": "\\ud800", "edges": []} => surrogate
            {"root": "r", "edges": [], "salesmen": 1.5} => not a whole number
            {"root": "r", "edges": [], "salesmen": 0} => not a whole number from 1
            {"root": "r", "edges": [], "makespan": -1} => negative
            {"root": "r", "edges": [], "makespan": 1e99999999999} => exponent
            {"format": "treefold/instance/2", "root": "r", "edges": []} => this release reads 'treefold/instance/1'
            {"root": "r"} => no 'edges'
            {"root": "r", "edges": [ => cut short
            {"root": "r", "edges": []}~{} => line 2, column 1: not valid JSON: more follows
            p p_cmax 3 2~4 5 => promises 3 jobs, but the file ends after 2
            p p_cmax 3 2~4 5 0 => the closing 0 comes after 2
            p p_cmax 2 2~4 5~6 0 => line 3: the header promises 2 jobs, but more follow
            p p_cmax 2~4 5 0 => line 1: expected the line
            p p_cmax 1 0~4 => machines
            p p_cmax 99999999999 2~4 => limit
            """)
    void refuses(String content, String cause) {
        assertThatThrownBy(() -> Reading.of(content))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({"3~10~6~6~4", "2~10~6 2~4 1", "3 10 6 6 4", "3~10~6 6 4", "2 10~6 2~4 1"})
    void readsEveryLayoutOfBinPacking(String content) {
        Reading reading = Reading.of(content, options -> options.withFormat(Format.BPP));
        assertThat(reading.edges()).isEqualTo("root>item1:6 root>item2:6 root>item3:4");
        assertThat(reading.instance().question()).contains(Question.fewestSalesmen(10));
    }

    @ParameterizedTest
    @CsvSource({
        "4~10~6 3~4 3, ends after 2",
        "2~10~6~4~4, more follow",
        "2~10~6 3~4, a size and a count",
        "3~10~6~4 3, one size",
        "1~10~6 999999999, limit",
        "1~-10~6, negative"
    })
    void refusesBinPackingWhoseCountsDisagree(String content, String cause) {
        assertThatThrownBy(() -> Reading.of(content, options -> options.withFormat(Format.BPP)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void writesAnInstanceParentFirstOnOneLine() {
        Tree tree = Tree.rootedAt("r")
                .edge("b\n", "a", 100)
                .edge("a", "r", new BigDecimal("1E-7"))
                .build();
        Instance instance = new Instance(tree, Question.decision(2, 9));
        String line = InstanceJson.write(instance);
        assertThat(line).isEqualTo("""
                {"format":"treefold/instance/1","root":"r","edges":[{"from":"r","to":"a","weight":0.0000001},\
                {"from":"a","to":"b\\n","weight":100}],"salesmen":2,"makespan":9}""");
        assertThat(InstanceJson.read(new Text("line", line))).isEqualTo(instance);
    }

    @Test
    void readsAPathTooDeepForAnyStack() {
        int depth = 50_000;
        String list = IntStream.range(0, depth).mapToObj(i -> i + " " + (i + 1)).collect(Collectors.joining("~"));
        String json = InstanceJson.write(Reading.of(list).instance());
        for (String content : List.of(list, json, "(".repeat(depth) + "a" + ")".repeat(depth) + ";")) {
            assertThat(Reading.of(content).instance().tree().radius()).isEqualTo(depth);
        }
    }

    @Test
    void keepsJsonNumbersExactAndKnowsAWholeOne() {
        assertThat(Json.write(Json.parse(new Text("input", "[2.0, 1e20, 0.10000000000000000001, -9007199254740993]"))))
                .isEqualTo("[2,100000000000000000000,0.10000000000000000001,-9007199254740993]");
        assertThat(Json.parse(new Text("input", "2.0")).isInt()).isTrue();
    }

    @Test
    void refusesJsonNestedTooDeeplyToWalk() {
        assertThatThrownBy(() -> Json.parse(new Text("input", "[".repeat(50_000))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("nesting");
    }
}
