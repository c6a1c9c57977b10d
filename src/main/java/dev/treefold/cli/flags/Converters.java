package dev.treefold.cli.flags;

import dev.treefold.io.Format;
import dev.treefold.io.Numerals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.function.Supplier;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The values that flags take, with errors in a user's words. */
public final class Converters {
    private Converters() {}

    /** Text to be found in a file. Java puts U+FFFD for each byte of an argument that the locale cannot decode. */
    public static final class Name implements ITypeConverter<String> {
        @Override
        public String convert(String text) {
            String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
            if (text.indexOf('\uFFFD') >= 0 && !encoding.equals("UTF-8")) {
                throw new TypeConversionException("'" + text + "' cannot be spelt in this locale, whose encoding is "
                        + encoding + "; use a UTF-8 locale, as with LC_ALL=C.UTF-8");
            }
            return text;
        }
    }

    /** A whole number from 1. */
    public static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return explained(() -> Numerals.parseCount(text, 1));
        }
    }

    /** An exact number from 0. */
    static final class Weight implements ITypeConverter<BigDecimal> {
        @Override
        public BigDecimal convert(String text) {
            BigDecimal value = explained(() -> Numerals.parse(text));
            if (value.signum() < 0) {
                throw new TypeConversionException("'" + text + "' is negative");
            }
            return value;
        }
    }

    /** An exact number above 0. */
    public static final class Positive implements ITypeConverter<BigDecimal> {
        @Override
        public BigDecimal convert(String text) {
            BigDecimal value = explained(() -> Numerals.parse(text));
            if (value.signum() <= 0) {
                throw new TypeConversionException("'" + text + "' is not above 0");
            }
            return value;
        }
    }

    /** Seconds, with a fraction if need be. */
    public static final class Seconds implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            BigDecimal nanos = new Weight().convert(text).movePointRight(9).min(BigDecimal.valueOf(Long.MAX_VALUE));
            return Duration.ofNanos(nanos.setScale(0, RoundingMode.UP).longValueExact());
        }
    }

    static final class FormatName implements ITypeConverter<Format> {
        @Override
        public Format convert(String text) {
            return explained(() -> Format.named(text));
        }
    }

    static final class Encoding implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String text) {
            try {
                // Java takes "cp932" and "cp949" for IBM's code pages, where everyone else means Microsoft's.
                return Charset.forName(text.replaceFirst("(?i)^cp(?=(932|949|950)$)", "ms"));
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(
                        "'" + text + "' is not an encoding; try utf-8, windows-1251, shift_jis or gbk");
            }
        }
    }

    private static <T> T explained(Supplier<T> parsing) {
        try {
            return parsing.get();
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }
}
