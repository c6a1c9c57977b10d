package dev.treefold.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.io.ReadOptions.DecimalMark;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "r,a,4~a,b,3",
                "r a 4~  a\t b   3  # a remark~",
                "r\ta\t4~~a\tb\t3~\t\t~",
                "r|a|4~a|b|3",
                "from\tnote\tto\tweight~r\t\ta\t4~a\t \t\"b\"\t3",
                "  # r is the root~r a 4~a b 3",
                "\"r\", \"a\", \"4\"~\"a\",\"b\",\"3\"",
                "sep=;~from;to;weight~r;a;4,0~a;b;3",
                "WEIGHT,Child,Parent~4,a,r~3,b,a",
                "From Bus,To Bus,Length (m)~r,a,4~a,b,3",
                "from to length (m)~r a 4~a b 3",
                "sourceNodeId,targetNodeId,cost_eur~r,a,4~a,b,3",
                "node1,node2,dist~r,a,4~a,b,3",
                "Nach;Von;Länge~a;r;4~b;a;3",
                ",source,target,weight~0,r,a,4~1,a,b,3",
                "#,to,from,weight~1,a,r,4~2,b,a,3",
                "# weight to from~4 a r~3 b a",
                "# distance from r to the \"rest~r a 4~a b 3",
                "Lines from R to B~from,to,weight~r,a,4~a,b,3",
                "Exported,2026-01-05~Root,r~~from,to,weight,~r,a,4,~a,b,3,",
                "from,to,weight,source,note~r,a,4,map,\"two~lines\"~a,b,3",
                "id,parent,length~r,,~a,r,4~b,a,3",
                "from,to,weight~r\u00A0,a,4e0~# a,c,9~a,b,+3.00"
            })
    void readsTheSameTreeWithoutAWord(String content) {
        Reading reading = Reading.of(content);
        assertThat(reading.edges()).isEqualTo("r>a:4 a>b:3");
        assertThat(reading.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            u,v,3~v,w,2 => u>v:3 v>w:2
            from,to,3~to,x,2 => from>to:3 to>x:2
            u,v,w~u,v,3~v,w,2 => u>v:3 v>w:2
            `# u v~u v~v w` => u>v:1 v>w:1
            from,to~2,1~1,0 => 2>1:1 1>0:1
            2 1~2 0 => 2>1:1 2>0:1
            parent,child~r,NA~NA,a => r>NA:1 NA>a:1
            from,to~u,v~v,w => u>v:1 v>w:1
            Pole 1,Pole 2~Pole 2,Pole 3 => Pole 1>Pole 2:1 Pole 2>Pole 3:1
            "New York" Boston 4,5 => New York>Boston:4.5
            r;a;4,5~r;b;1,234 => r>a:4.5 r>b:1.234
            r;a;1.234,5~r;b;2 000 => r>a:1234.5 r>b:2000
            r,a,"1,234.5"~r,b,1'000 => r>a:1234.5 r>b:1000
            r,a,1.234~r,b,2 => r>a:1.234 r>b:2
            r;a;0,125~r;b;1,5E2 => r>a:0.125 r>b:150
            r,"#1",1~"#1",b,2 => r>#1:1 #1>b:2
            r,\u00E9,1~e\u0301,b,2 => r>\u00E9:1 \u00E9>b:2
            r,a,0e999999999 => r>a:0
            """)
    void readsWhatCouldBeMistaken(String content, String edges) {
        assertThat(Reading.of(content).edges()).isEqualTo(edges);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            North feeder~r,a,4 => r>a:4 => line 1: 'North feeder' is skipped
            x,y,z~r,a,4 => r>a:4 => line 1: taken for a header
            weight,x,y~4,1,2 => 1>2:4 => that weigh 'weight'
            from,to,time,length~r,a,9,4 => r>a:4 => taken from 'length'
            -1 0~0 1 => -1>0:1 0>1:1 => line 1: '-1' is taken for a vertex
            id,parent~1,0~2,1 => 0>1:1 1>2:1 => line 2: '0' is taken for a vertex
            id,from,to~7,r,a => r>a:1 => every edge weighs 1
            r,a,4~#a,b,3 => r>a:4 => line 2: skipped as a comment
            r;a;4,5~r;b;1.234 => r>a:4.5 r>b:1234 => line 2: '1.234' is read as 1234
            """)
    void saysWhatItAssumes(String content, String edges, String warning) {
        Reading reading = Reading.of(content);
        assertThat(reading.edges()).isEqualTo(edges);
        assertThat(reading.warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            r,a,1~a,r,2 => 2 => repeated edge
            parent,child~NA,r~NA,s => 2 => no parent
            5 4~0 1~0 2~2 3~2 4 => 1 => numbers of vertices and edges
            3 2 9~0 1 4~0 2 5 => 1 => numbers of vertices and edges
            "","a","b"~"1",2,1~"2",3,1~"3",4,2 => 1 => row numbers
            a,b,1~b,c,1~c,a,1 => 3 => cycle
            r,a,1~a,a,1 => 2 => cycle
            r,a,1~x,y,1 => 2 => not connected
            r,a,1~A,b,1 => 2 => 'a' and 'A' are different
            r,a,1~~# why~r,b,\u22122 => 4 => negative
            from,to,weight,note~r,a,1,"x~y"~r,b,n/a => 4 => 'n/a' is not a number
            from,to,weight~r,a,NaN => 2 => not a number
            from,to,weight~r,a,4 km => 2 => not a number
            from,to,weight~r,a,1.2.3 => 2 => not a number
            from,to,weight~r,a,1e999999999999 => 2 => exponent
            from,to,weight~r,a,1e18~r,b,1 => 3 => too large for exact arithmetic
            from,to,weight~r,a,1e-31 => 2 => --round
            from,to,weight~r,a,4,5 => 2 => has 4 cells
            from,to,weight,note~r,a,1,~r,b,4,5, => 3 => has 5 cells
            from to weight~r a 1~r New York 2 => 3 => needs double quotes
            r a 1~r b => 2 => weight is missing
            r,a~r,b,2~r,c,3 => 1 => weight is missing
            r,a,x4~r,b,2 => 1 => not a number
            r;a;1~r,b,2~r,c,3 => 1 => names a vertex
            r,a~r,b~r,c~r,d,2 => 4 => has 3 cells
            from,to,weight~r,a,1~Total,,1 => 3 => an end is missing
            from,to,weight~r,"a,1~r,b,2 => 2 => never closed
            r;a;1,234 => 1 => ambiguous
            r;a;1.234 => 1 => ambiguous
            r;a;1,5~r;b;2.5 => 2 => use one mark
            u,v~v,w => 1 => header or an edge
            r,u~u,v~u,x => 1 => reads as an edge
            r,#1,1~#1,b,2 => 2 => comment or an edge
            from,to,length,cost~r,a,1,2 => 1 => --columns
            from,to,volts~r,a,230 => 1 => 'volts' holds numbers
            from,to,weight~ => 1 => no edges
            1,r,a,4~2,r,b,5 => 1 => more columns
            2~10~6 3~4 3 => 1 => --format bpp
            2~10~6~4 => 1 => --format bpp
            r\ta 4~r\tb 3 => 1 => add a header
            """)
    void refusesWithTheLineAndTheCause(String content, int line, String cause) {
        assertThatThrownBy(() -> Reading.of(content))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("input: line " + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void optionsSettleWhatIsAmbiguous() {
        assertThat(Reading.of("r;a;1,234", o -> o.withDecimalMark(DecimalMark.COMMA))
                        .edges())
                .isEqualTo("r>a:1.234");
        assertThat(Reading.of("r;a;1,234", o -> o.withDecimalMark(DecimalMark.POINT))
                        .edges())
                .isEqualTo("r>a:1234");
        String table = "Up,Down,Volts~r,a,230";
        assertThat(Reading.of(table, o -> o.withColumns(List.of("down", "up", "volts")))
                        .edges())
                .isEqualTo("a>r:230");
        assertThat(Reading.of(table, o -> o.withColumns(List.of("up", "down"))).edges())
                .isEqualTo("r>a:1");
    }

    @Test
    void roundsHalvesUpButHidesNoNegativeWeight() {
        assertThat(Reading.of("r,a,0.25~r,b,1e-300~r,c,0.12345678901234567890123", o -> o.withRounding(1))
                        .edges())
                .isEqualTo("r>a:0.3 r>b:0 r>c:0.1");
        assertThatThrownBy(() -> Reading.of("r,a,-0.05", o -> o.withRounding(1)))
                .hasMessageContaining("negative");
    }
}
