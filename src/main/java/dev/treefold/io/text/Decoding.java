package dev.treefold.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.treefold.io.InputException;
import dev.treefold.io.Text;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/** Turns bytes into characters: by the byte-order mark, else as told, else as UTF-8, else as Windows-1252. */
public final class Decoding {
    private static final String MARK = "\uFEFF";
    private static final String DOS_END_OF_FILE = "\u001A";
    private static final char REPLACEMENT = '\uFFFD';
    private static final int SAMPLE = 512;

    /** UTF-32LE comes before UTF-16LE, whose mark begins its own. */
    private static final List<Charset> UNICODE =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    private Decoding() {}

    /** Refuses, by its first bytes, what is plainly not text. */
    public static void requireText(String source, byte[] head) {
        String start = new String(head, 0, Math.min(head.length, 8), ISO_8859_1);
        if (start.startsWith("PK\3\4") || start.startsWith("\320\317\21\340")) {
            throw new InputException(source, "this is a workbook or an archive, not text; save the sheet as CSV");
        }
        if (start.startsWith("\37\213")) {
            throw new InputException(source, "this file is compressed twice; unpack it once with gzip -d");
        }
        if (start.startsWith("\0\0\0\0")) {
            throw new InputException(source, "this is binary data, not text");
        }
    }

    public static String decode(String source, byte[] bytes, Optional<Charset> encoding, Consumer<String> warnings) {
        Optional<Charset> known = marked(bytes).or(() -> encoding).or(() -> unmarkedUtf16(bytes));
        Charset charset = known.orElse(UTF_8);
        String content = new String(bytes, charset);
        int fault = content.indexOf(REPLACEMENT) < 0 ? -1 : firstFault(bytes, charset);
        if (fault >= 0) {
            String place = lineAfter(new String(bytes, 0, fault, charset));
            if (known.isPresent() || isMostlyUtf8(content)) {
                throw new InputException(
                        source,
                        place,
                        "the bytes are not valid " + charset
                                + "; save the file as UTF-8, or name its encoding with --encoding");
            }
            content = windows1252(bytes);
            warnings.accept(source + ": " + place
                    + ": not UTF-8, so read as Windows-1252; if the names look wrong, give --encoding");
        }
        int nul = content.indexOf('\0');
        if (nul >= 0) {
            throw new InputException(
                    source,
                    lineAfter(content.substring(0, nul)),
                    "a NUL character: this is not text, or its encoding needs naming with --encoding");
        }
        return Strings.CS.removeEnd(StringUtils.stripStart(content, MARK), DOS_END_OF_FILE);
    }

    private static Optional<Charset> marked(byte[] bytes) {
        return UNICODE.stream()
                .filter(charset -> {
                    ByteBuffer mark = ByteBuffer.wrap(MARK.getBytes(charset));
                    return mark.equals(ByteBuffer.wrap(bytes, 0, Math.min(bytes.length, mark.remaining())));
                })
                .findFirst();
    }

    /** Separators and digits are ASCII in every format, so UTF-16 shows as zeros on one side of the byte pairs. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (8 * Math.abs(zeros[0] - zeros[1]) <= length) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
    }

    /** Returns the offset of the first byte that the charset cannot decode, or -1. */
    private static int firstFault(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(1 << 13);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }

    /** A UTF-8 file with a stray byte would have every accented name spoilt by a code page. */
    private static boolean isMostlyUtf8(String content) {
        long sound = content.chars().filter(c -> c > 0x7F && c != REPLACEMENT).count();
        return sound >= StringUtils.countMatches(content, REPLACEMENT);
    }

    /** The five bytes that the code page leaves out keep their own numbers, so distinct names stay distinct. */
    private static String windows1252(byte[] bytes) {
        char[] chars = new String(bytes, Charset.forName("windows-1252")).toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] == REPLACEMENT) {
                chars[i] = (char) Byte.toUnsignedInt(bytes[i]);
            }
        }
        return new String(chars);
    }

    private static String lineAfter(String before) {
        return "line " + (StringUtils.countMatches(new Text("", before).content(), '\n') + 1);
    }
}
