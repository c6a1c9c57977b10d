package dev.treefold.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    private final List<String> warnings = new ArrayList<>();

    private String decode(byte[] bytes, Charset named) throws IOException {
        return Text.read("input", new ByteArrayInputStream(bytes), Optional.ofNullable(named), warnings::add)
                .content();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true",
        "UTF-16LE,false", "UTF-16BE,false", "UTF-32LE,true", "UTF-32BE,true"
    })
    void recognisesUnicodeAndEveryLineEnd(Charset charset, boolean marked) throws IOException {
        byte[] bytes = ((marked ? "\uFEFF" : "") + "dépôt,港,1\r\nb\rc\n\uFFFD").getBytes(charset);
        assertThat(decode(bytes, null)).isEqualTo("dépôt,港,1\nb\nc\n\uFFFD");
        assertThat(warnings).isEmpty();
    }

    @Test
    void saysWhenItFallsBackOnACodePage() throws IOException {
        assertThat(decode("a\nd\351p\364t \200 \201 \215".getBytes(ISO_8859_1), null))
                .isEqualTo("a\ndépôt € \u0081 \u008D");
        assertThat(warnings).singleElement().asString().contains("line 2", "--encoding");
    }

    @Test
    void takesTheEncodingItIsTold() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        assertThat(decode("депо".getBytes(cyrillic), cyrillic)).isEqualTo("депо");
        assertThat(warnings).isEmpty();
    }

    @Test
    void refusesWhatIsNotText() {
        assertRefused("\303\251\n\351", "line 2: the bytes are not valid UTF-8");
        assertRefused("\377\376a\0b", "not valid UTF-16LE");
        assertRefused("PK\3\4", "save the sheet as CSV");
        assertRefused("\37\213", "compressed");
        assertRefused("r,a,1\nr,b,2\nr,c\0,3", "line 3: a NUL");
    }

    private void assertRefused(String bytes, String cause) {
        assertThatThrownBy(() -> decode(bytes.getBytes(ISO_8859_1), null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void stopsOnEndlessInput() {
        assertThatThrownBy(() -> Text.bytes("input", endless('y'), 200_000)).hasMessageContaining("limit");
        assertThatThrownBy(() -> Text.read("input", endless(0))).hasMessageContaining("binary");
    }

    private static InputStream endless(int value) {
        return new InputStream() {
            @Override
            public int read() {
                return value;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                Arrays.fill(bytes, offset, offset + length, (byte) value);
                return length;
            }
        };
    }
}
