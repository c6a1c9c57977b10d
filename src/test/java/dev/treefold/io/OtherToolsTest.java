package dev.treefold.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.treefold.peer.Tool;
import dev.treefold.tree.Question;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as networkx, R, pandas, phylogenetics tools and packing codes write them. A tilde stands for a line end. */
class OtherToolsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            r a {'weight': 4}~a b {'weight': 3.0} => r>a:4 a>b:3
            `# made by networkx~r a {}~a b {'colour': 'red'}` => r>a:1 a>b:1
            New York,a,{'note': "it's {1: 2}, 'weight': 9", 'length': np.float64(4.5)} => New York>a:4.5
            r a {'data': {'weight': 9}, 'pos': (1, 2), 'weight': Decimal('4')} => r>a:4
            (0, 0) (0, 1) {'weight': 2} => (0, 0)>(0, 1):2
            graph a {'weight': 1e-05} => graph>a:0.00001
            {"directed": true, "nodes": [{"id": 0, "x": NaN}, {"id": 1}], "links": [{"weight": 4, "source": 0, "target": 1}]} => 0>1:4
            {"edges": [{"source": "r", "target": "a", "key": 0}], "multigraph": true, "nodes": [{"id": "a"}, {"id": "r"}]} => r>a:1
            {"graph": {"root": [0, 1]}, "nodes": [{"id": [0, 1]}, {"id": 2.0}], "links": [{"source": [0, 1], "target": 2, "length": "\\"3\\""}]} => [0,1]>2:3
            {"graph": {"root": "a"}, "nodes": [{"id": "r"}, {"id": "a"}], "links": [{"source": "r", "target": "a"}]} => a>r:1
            {"nodes": [{"name": "x"}, {"name": "y"}], "links": [{"source": 0, "target": 1, "value": 5}]} => 0>1:5
            {"edges": [{"from": 1.0, "to": 2, "weight": 4}]} => 1>2:4
            "from" "to" "weight"~"1" "r" "a" 4~"7" "a" "b" 3 => r>a:4 a>b:3
            "from" "to" "weight"~"x" "r" "a" 4~"y" "a" "b" 3 => r>a:4 a>b:3
            from to weight~1 r a 4~5 a b 3 => r>a:4 a>b:3
            from to weight~1 10 11 4~2 11 12 3 => 10>11:4 11>12:3
            from,to,weight~1,r,a,4~2,a,b,3 => r>a:4 a>b:3
            "from","to"~"1",10,11~"2",11,12 => 10>11:1 11>12:1
            "" "from" "to" "weight"~"1" "r" "a" 4 => r>a:4
            "","V1","V2"~"1",3,1~"2",3,2 => 3>1:1 3>2:1
            "V1" "V2"~"1" 3 1~"2" 3 2 => 3>1:1 3>2:1
            "V1","V2","V3"~3,1,0.5~3,2,4 => 3>1:0.5 3>2:4
            "","X1","X2","tree.edge.length"~"1",3,1,0.5~"2",3,2,4 => 3>1:0.5 3>2:4
            ,0,1,2~0,r,a,4~1,a,b,3 => r>a:4 a>b:3
            V1,V2~V1,V3 => V1>V2:1 V1>V3:1
            "","parent","node","branch.length","label"~"1",3,1,0.4,"t1"~"2",3,2,2,"t2"~"3",3,3,NA,NA => 3>1:0.4 3>2:2
            "parent" "node" "branch.length" "label"~"1" 3 3 NA ""~"2" 3 1 4 "t1" => 3>1:4
            id,name,parent_id,length~1,r,,~2,a,1,4 => 1>2:4
            id,parent,length~r,r,0~a,r,4 => r>a:4
            id,parent~r,r~a,r => r>a:1
            id parent length note~r NA NA x~a r 4 y => r>a:4
            id,parent,length~r,NULL,0~a,r,4 => r>a:4
            id,parent,length~r,,NA~a,r,4 => r>a:4
            from,to,weight~NA,r,NA~r,a,4 => r>a:4
            id type x y z length parent~1 1 0 0 0 0 -1~2 3 3 4 0 5 1 => 1>2:5
            0 0 0~0 1 4 => 0>1:4
            parent,child,length~NA,x,0~world,NA,3 => world>NA:3 NA>x:0
            id,parent,length~1,,~2,1.0,4.0~3,2.0,3.0 => 1>2:4 2>3:3
            from;to;weight~1;2,0;4~2;30,0;3 => 1>2:4 2>30:3
            id,parent~1,~01,1.0~2,1.0 => 1>01:1 1>2:1
            from,to~1,1.0~1,1.1~1.0,1.0.1 => 1>1.0:1 1.0>1.0.1:1 1>1.1:1
            from,to~1.0,2~1.0,3 => 1.0>2:1 1.0>3:1
            from,to,edge_lengths~r,a,4 => r>a:4
            from,to,Distances~r,a,4 => r>a:4
            from,to,diameter_m,cable_m~r,a,9,4 => r>a:4
            from,to,start_time,travel_time_s~r,a,9,4 => r>a:4
            from,to,cost_per_km,cost (EUR/km),length/m~r,a,9,9,4 => r>a:4
            from,to,length,length_unit,diameter_unit~r,a,4,km,mm~r,b,3,KM,cm => r>a:4 r>b:3
            (a:1,b:2):0; => root>a:1 root>b:2
            (a:~1,~b:2~)r~; => r>a:1 r>b:2
            mytree(a:1,b:2); => root>a:1 root>b:2
            `#nexus~begin trees;~translate 1 b, 2 'c; d';~tree t = [&R] ((1:3)2:4,2[&x={1,2}]:6);~end;` => root>2:4 2>b:3 root>c; d:6
            `#NEXUS~BEGIN TAXA; TAXLABELS x 'y z'; END;~BEGIN TREES; TREE * t[&p=1]=(2:1,1:2); END;` => root>y z:1 root>x:2
            ` 1~ u2_00~ 10.0 2 1~6.5~3~` => root>item1:6.5 root>item2:3
            """)
    void readsWithoutAWord(String content, String edges) {
        Reading reading = Reading.of(content);
        assertThat(reading.edges()).isEqualTo(edges);
        assertThat(reading.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            r a {'time': 9, 'length': 4} => r>a:4 => taken from 'length'
            id,parent,length~r,r,7~a,r,4 => r>a:4 => its length is ignored
            id,parent~1,0~0,-1 => 0>1:1 => taken to mean "no parent"
            from,to,weight,unit~r,a,4,north~r,b,3,south => r>a:4 r>b:3 => mixes
            (Homo_s~apiens:2.0~5,'it'~'s':1e~-1); => root>Homo_sapiens:2.05 root>it's:0.1 => joined
            ((a:1)x:4:95:0.5,b:2); => root>x:4 x>a:1 root>b:2 => Rich Newick
            (a:1. ~  5,b:2); => root>a:1.5 root>b:2 => joined
            (a:1::0.5,b:2); => root>a:1 root>b:2 => Rich Newick
            """)
    void saysWhatItAssumes(String content, String edges, String warning) {
        Reading reading = Reading.of(content);
        assertThat(reading.edges()).isEqualTo(edges);
        assertThat(reading.warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            from,to,diameter_m~r,a,0.3 => 'diameter_m' holds numbers
            pipe_in,pipe_out,diameter_mm~r,a,0.3 => 'diameter_mm' holds numbers
            from,to,edge_count~r,a,~r,b,3 => 'edge_count' holds numbers
            id,parent,dist_to_root~a,r,3 => 'dist_to_root' holds numbers
            id,type,x,parent~2,3,0.5,1 => 'type', 'x' hold numbers
            from,to,length,unit~r,a,1,km~r,b,500,m => line 3: the column 'unit' mixes 'km' and 'm'
            `,from,to,weight~1,r,a,4~#REF!,a,b,3` => line 3: the row begins with a spreadsheet
            from,to~1,2,4~2,3,5 => row names
            from,to,weight~1,2,4,5~2,3,1,5 => has 4 cells
            from,to,weight~r,a,4~a,a,0 => cycle
            id,parent,length~a,r,4~a,NA,NA => has one in another row
            id,parent~01,~2,1.0 => root '01'
            r a {'weight': 4}~a b {} => line 2: the edge has no 'weight'
            r a {}~a b {'weight': 4} => the edges before it have none
            r a {'capacity': 4} => 'capacity' holds numbers
            r a {'length': 4, 'cost': 2} => could each be
            r a {'weight': nan} => not a number
            r a {'length': 1, 'unit': 'km'}~r b {'length': 5, 'unit': 'm'} => mixes
            New York a {'weight': 4} => delimiter
            r a {'weight': 4}~a b {'weight': 3 => line 2: the line does not end in a whole dictionary
            {"nodes": [{"id": 0}, {"id": 1}, {"id": 2}], "links": [{"source": 0, "target": 1}]} => '2' has no link
            {"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 0, "target": 1}]} => not among the nodes
            {"nodes": [{"id": 1}, {"id": "1"}], "links": [{"source": 1, "target": "1"}]} => two nodes
            ((a:1):4:0.95,b:2); => order of the two colon fields is in doubt
            (a:1~b:2); => not a number
            ((a:1)x#H1:2::0.6,#H1:1::0.4); => network
            (a:-1e-17); => --round 6 would make it 0
            (a,b);~(c,d); => 2 trees; choose one with --pick 1 to 2
            `#NEXUS~begin trees;~translate 1 a, 1 b;~tree t=(1);` => one name
            2~ u1~ 10 1 1~6~ u2~ 10 1 1~4 => by its name: 'u1', 'u2'
            2~ u1~ 10 1 1~6 => promises 2 problems
            <?xml version='1.0'?>~<graphml xmlns="x"> => GraphML
            Creator "igraph"~graph~[~  directed 0 => GML
            // a tree~strict digraph "a b" {~ r -> a [weight=4]; } => DOT
            graph {~graph [rankdir = LR]~r -- a } => DOT
            *Network x~*vertices 3~1 "r" => Pajek
            `# n,type,x,y,z,radius,parent~1 1 0 0 0 5 -1~2 3 3 4 0 1 1` => SWC
            """)
    void refuses(String content, String cause) {
        assertThatThrownBy(() -> Reading.of(content))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void optionsSettleWhatIsAmbiguous() {
        String twoFields = "((a:1)x:4:0.5,b:2);";
        assertThat(Reading.of(twoFields, o -> o.withLengthField(1)).edges()).isEqualTo("root>x:4 x>a:1 root>b:2");
        assertThat(Reading.of(twoFields, o -> o.withLengthField(2)).edges()).isEqualTo("root>x:0.5 x>a:1 root>b:2");
        assertThat(Reading.of(
                                "r a {'weight': 4, 'capacity': 7}",
                                o -> o.withColumns(List.of("source", "target", "capacity")))
                        .edges())
                .isEqualTo("r>a:7");
        assertThat(Reading.of("(a:-1.2e-17,b:1);", o -> o.withRounding(6)).edges())
                .isEqualTo("root>a:0 root>b:1");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            (a,'b;');[;]~(c:2);~(d); => 2 => root>c:2
            `#NEXUS~begin trees; translate 1 a; tree x=(1); end; begin trees; translate 1 b; tree y=(1); end;` => y => root>b:1
            2~ u1~ 10 1 1~6~ u2~ 9 2 1~4~5 => u2 => root>item1:4 root>item2:5
            2~ u1~ 10 1 1~6~ u2~ 9 2 1~4~5 => 1 => root>item1:6
            """)
    void picksOneOfSeveral(String content, String pick, String edges) {
        assertThat(Reading.of(content, o -> o.withPick(pick)).edges()).isEqualTo(edges);
        assertThatThrownBy(() -> Reading.of(content, o -> o.withPick("9"))).hasMessageContaining("names no single");
    }

    @Test
    void readsVectorPackingInOneDimensionOnly() {
        for (Format format : List.of(Format.VBP, Format.BPP)) {
            Reading reading = Reading.of("1~10~2~6 2~4 1", o -> o.withFormat(format));
            assertThat(reading.edges()).isEqualTo("root>item1:6 root>item2:6 root>item3:4");
            assertThat(reading.instance().question()).contains(Question.fewestSalesmen(10));
        }
        assertThatThrownBy(() -> Reading.of("2~10 10~1~6 2 1", o -> o.withFormat(Format.VBP)))
                .hasMessageContaining("2 dimensions");
    }

    /** The sides are 3-4-5 and 0-0-12, and the second point comes before its parent. */
    @Test
    void theAdviceForSwcGivesTheLengths(@TempDir Path folder) throws IOException {
        assumeTrue(Tool.isInstalled("awk"));
        String swc = "# a cell\n1 1 0 0 0 5 -1\n3 3 3 4 12 1 2\n2 3 3 4 0 1 1\n";
        Files.writeString(folder.resolve("FILE"), swc);
        String advice = catchThrowable(() -> Reading.of(swc)).getMessage();
        Tool.run(folder, "sh", "-c", advice.substring(advice.indexOf("awk")));
        assertThat(Reading.of(Files.readString(folder.resolve("tree.txt"))).edges())
                .isEqualTo("1>2:5 2>3:12");
    }
}
