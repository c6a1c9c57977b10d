package dev.treefold.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.certificate.Certificate;
import dev.treefold.certificate.Step;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What spec/certificates.md says of the reader. */
class CertificateJsonTest {
    private static final Tree TREE = Tree.rootedAt("r")
            .edge("r", "a", new BigDecimal("4.50"))
            .edge("r", "7", new BigDecimal("4e1"))
            .build();

    private static Certificate read(String step) {
        String json =
                "{'format':'treefold/certificate/1','salesmen':2e0,'below':4.51,'note':0,'steps':[{" + step + "}]}";
        return CertificateJson.read(TREE, Json.parse(new Text("test", json.replace('\'', '"'))));
    }

    @Test
    void anySpellingOfAWholeNumberAndAnyUnknownFieldPass() {
        assertThat(List.of(TREE.weight(1), TREE.weight(2))).containsExactly(45L, 400L);
        assertThat(read("'rule':'prices','prices':{'a':2.0,'7':9223372036854775807},'why':[]"))
                .isEqualTo(new Certificate(2, 46, List.of(new Step.Prices(Map.of(1, 2L, 2, Long.MAX_VALUE), 0))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'rule':'prices','prices':{'a':9223372036854775808}          | to 9223372036854775807
            'rule':'prices','prices':{'a':'1'}                          | expected a whole number
            'rule':'prices','prices':{'b':0}                            | no vertex 'b'
            'rule':'prices','prices':{'a':1,'a':1}                      | given twice
            'rule':'prices','prices':{},'rate':null                     | steps[0].rate
            'rule':'count','vertex':'a','atMost':2147483648             | to 2147483647
            'rule':'count','vertex':7,'atMost':1                        | as a string
            'rule':'count','vertex':'a','atmost':1                      | steps[0].atMost
            'rule':'Volume'                                             | steps[0].rule
            'rule':'nested','inequalities':[{'vertex':'r','costs':[-1]}] | inequalities[0].costs[0]
            'rule':'coarse','lump':1,'keep':['r'],'steps':[{'rule':'count','vertex':'01','atMost':1}] | no vertex '01'
            """)
    void allElseIsMalformed(String step, String cause) {
        assertThatThrownBy(() -> read(step)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }
}
