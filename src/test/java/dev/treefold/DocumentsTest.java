package dev.treefold;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.audit.Statement;
import dev.treefold.audit.Statements;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's links lead somewhere, and every statement has its page and its entry. */
class DocumentsTest {
    private static final Pattern CODE = Pattern.compile("(?ms)^```.*?^```|`[^`\\n]*`");
    private static final Pattern FENCE = Pattern.compile("(?ms)^```.*?^```");
    private static final Pattern LINK = Pattern.compile("\\]\\((?![a-z]+:)([^)\\s]+)[^)]*\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ +(.*)$");
    private static final Path NOTES = Path.of("proofs-notes");

    private static String read(Path page) {
        try {
            return Files.readString(page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }

    /** Returns the anchors that GitHub gives a page's headings. */
    private static List<String> anchors(String text) {
        Map<String, Integer> uses = new HashMap<>();
        List<String> anchors = new ArrayList<>();
        for (String heading : found(HEADING, FENCE.matcher(text).replaceAll(""))) {
            String anchor = heading.strip()
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N} _-]", "")
                    .replace(' ', '-');
            int earlier = uses.merge(anchor, 1, Integer::sum) - 1;
            anchors.add(earlier == 0 ? anchor : anchor + "-" + earlier);
        }
        return anchors;
    }

    private static List<String> brokenLinks(Path page) {
        return found(LINK, CODE.matcher(read(page)).replaceAll("")).stream()
                .filter(link -> !resolves(page, link))
                .map(link -> page + " -> " + link)
                .toList();
    }

    private static boolean resolves(Path page, String link) {
        String file = StringUtils.substringBefore(link, "#");
        Path target = file.isEmpty() ? page : page.resolveSibling(file);
        return Files.exists(target)
                && (!link.contains("#") || anchors(read(target)).contains(StringUtils.substringAfter(link, "#")));
    }

    @Test
    void everyRelativeLinkAndAnchorResolves() throws IOException {
        try (Stream<Path> top = Files.list(Path.of(""));
                Stream<Path> spec = Files.walk(Path.of("spec"));
                Stream<Path> notes = Files.walk(NOTES)) {
            List<Path> pages = Stream.of(top, spec, notes)
                    .flatMap(Function.identity())
                    .filter(path -> path.toString().endsWith(".md"))
                    .toList();
            assertThat(pages).hasSizeGreaterThan(Statements.all().size());
            assertThat(pages.stream().flatMap(page -> brokenLinks(page).stream()))
                    .isEmpty();
        }
    }

    @Test
    void aBrokenLinkIsNoticed(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(
                folder.resolve("a.md"),
                "# The `λ`, twice\n[1](a.md#the-λ-twice) [2](#other) [`3`](b.md) `[4](c.md)` [5](https://example.org)\n");
        assertThat(brokenLinks(page)).containsExactly(page + " -> #other", page + " -> b.md");
    }

    @Test
    void everyStatementHasItsPageAndItsEntry() {
        List<String> entries = Stream.of("programs", "trees")
                .flatMap(kind -> anchors(read(Path.of("spec", "statements-" + kind + ".md"))).stream())
                .toList();
        for (Statement<?> statement : Statements.all()) {
            assertThat(entries).containsOnlyOnce(statement.id());
            assertThat(anchors(read(NOTES.resolve(statement.id() + ".md"))))
                    .startsWith(statement.id())
                    .contains(
                            "statement",
                            "proof",
                            "worked-example",
                            "what-cannot-be-dropped",
                            "what-the-checker-establishes",
                            "code-and-tests");
        }
    }

    @Test
    void theIndexHasEveryStatementBelowThoseItRestsOn() {
        Pattern row = Pattern.compile("(?m)^\\| \\**\\[([a-z-]+)].*\\|([^|]*)\\|$");
        List<String> above = new ArrayList<>();
        row.matcher(read(NOTES.resolve("README.md"))).results().forEach(match -> {
            assertThat(StringUtils.split(match.group(2), ", ")).isSubsetOf(above);
            above.add(match.group(1));
        });
        assertThat(above).isEqualTo(Statements.all().stream().map(Statement::id).toList());
    }
}
