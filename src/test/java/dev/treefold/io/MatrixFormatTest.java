package dev.treefold.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.treefold.generate.MatrixArbitraries;
import dev.treefold.generate.Shrinking;
import dev.treefold.lattice.IntMatrix;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class MatrixFormatTest {
    private static IntMatrix read(String content) {
        return MatrixFormat.read(new Text("a.mat", content));
    }

    private static String written(IntMatrix matrix) {
        StringWriter out = new StringWriter();
        MatrixFormat.write(matrix, new PrintWriter(out));
        return out.toString();
    }

    private static void assertRefused(String content, String message) {
        assertThatThrownBy(() -> read(content))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("a.mat: " + message);
    }

    @Example
    void layoutIsFree() {
        IntMatrix expected = IntMatrix.of(new long[] {1, -2}, new long[] {3, 4});
        assertThat(read("2 2 1 -2 3 4")).isEqualTo(expected);
        assertThat(read("\n 2\t2\n\n+1\u00a0\u22122 003\n4\n\n")).isEqualTo(expected);
        assertThat(written(expected)).isEqualTo("2 2\n1 -2\n3 4\n");
    }

    @Example
    void errorsNameTheLineAndTheCause() {
        assertRefused("", "line 1: the number of rows is missing");
        assertRefused("2\n", "line 1: the number of columns is missing");
        assertRefused("-1 2", "line 1: the number of rows must be from 0 to 1000000, not -1");
        assertRefused("1 2\n1 2.5", "line 2: an entry must be an integer in plain digits, not \"2.5\"");
        assertRefused("1 2\n1 -", "line 2: an entry must be an integer in plain digits, not \"-\"");
        assertRefused("1 2\n1,2", "line 2: an entry must be an integer in plain digits, not \"1,2\"; only blanks");
        assertRefused("3 2\n1 2\n3\n5 6\n", "line 3: too few entries: a 3 x 2 matrix has 6, and the input has 5");
        assertRefused("3 2\n1 2\n3 4\n", "line 3: too few entries");
        assertRefused("2 2\n1 2 0\n3 4\n", "line 2: too many entries");
        assertRefused("1 2\n1 2\n3 4\n", "line 3: too many entries");
        assertRefused("1 0\n1\n2", "line 2: too many entries");
    }

    @Example
    void limitsAreExact() {
        assertThat(read("0 1000").columns()).isEqualTo(1000);
        assertThat(read("1 1 -" + "9".repeat(1000)).get(0, 0))
                .isEqualTo(BigInteger.ONE.subtract(BigInteger.TEN.pow(1000)));
        assertRefused("0 1001", "line 1: the number of columns must be from 0 to 1000, not 1001");
        assertRefused("1000000 1000", "line 1: a matrix may have at most 1000000 entries");
        assertRefused("1 1\n" + "9".repeat(1001), "line 2: a number may have at most 1000 digits");
    }

    @Provide
    Arbitrary<IntMatrix> matrices() {
        return MatrixArbitraries.upTo(3, 3, 1000);
    }

    @Provide
    Arbitrary<List<Damage>> damage() {
        return Damage.of("0123456789 \n\t-+.,e#\0\u0663\ud83d"
                .chars()
                .mapToObj(Character::toString)
                .toList());
    }

    @Property(tries = 100)
    void readsWhatItWrites(@ForAll("matrices") IntMatrix small, @ForAll @IntRange(max = 70) int shift) {
        IntMatrix matrix = IntMatrix.ofRows(
                small.columns(),
                Shrinking.rows(small).stream()
                        .map(row -> row.times(BigInteger.ONE.shiftLeft(shift)))
                        .toList());
        assertThat(read(written(matrix))).isEqualTo(matrix);
    }

    @Property(tries = 500)
    void damagedInputIsReadAsWrittenOrRefusedWithItsLine(@ForAll("damage") List<Damage> damage) {
        String content = Damage.apply(damage, "2 3\n1 -20 3\n0 55 -6\n");
        try {
            assertThat(numbers(written(read(content)))).isEqualTo(numbers(content));
        } catch (InputException e) {
            assertThat(e.getMessage()).matches("a\\.mat: line \\d+: \\P{C}+");
        }
    }

    private static List<BigInteger> numbers(String content) {
        return Arrays.stream(content.strip().split("\\s+")).map(BigInteger::new).toList();
    }
}
