package dev.treefold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A property draws the domain's values, so that a failure prints and shrinks as a tree or a program. */
class PropertiesTest {
    private static final Pattern BARE_SEED = Pattern.compile(
            "@ForAll(?:\\([^)]*\\))?(?:\\s+@(?!SeedUnderTest)\\w+(?:\\([^)]*\\))?)*\\s+"
                    + "(?:(?:long|int|Long|Integer)\\s+\\w*[sS]eed\\w*|(?:Random|SplittableRandom|SplitMix64)\\s+\\w+)");

    @Test
    void noPropertyTakesABareSeed() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src", "test", "java"))) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(path -> !path.endsWith("PropertiesTest.java"))
                    .toList()) {
                assertThat(BARE_SEED.matcher(Files.readString(file)).results().map(MatchResult::group))
                        .as("%s", file)
                        .isEmpty();
            }
        }
    }

    @Test
    void aBareSeedIsToldFromOneUnderTest() {
        assertThat(List.of("@ForAll long seed", "@ForAll(\"seeds\") Random random", "@ForAll @Positive int treeSeed"))
                .allMatch(BARE_SEED.asPredicate());
        assertThat(List.of("@ForAll @SeedUnderTest long seed", "@ForAll long weight"))
                .noneMatch(BARE_SEED.asPredicate());
    }
}
