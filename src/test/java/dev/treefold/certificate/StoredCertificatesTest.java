package dev.treefold.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.io.CertificateJson;
import dev.treefold.io.Json;
import dev.treefold.io.Text;
import dev.treefold.tree.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Certificates that the first release wrote. They are never regenerated. */
class StoredCertificatesTest {
    @Test
    void eachStillHoldsAndIsWrittenBackAsItWas() throws IOException {
        Set<Step.Rule> seen = EnumSet.noneOf(Step.Rule.class);
        for (String line : Files.readAllLines(Path.of("src/test/resources/first-release-certificates.jsonl"))) {
            JsonNode stored = Json.parse(new Text("stored", line));
            int size = stored.path("parents").size();
            Tree tree = Tree.ofParents(
                    IntStream.range(0, size)
                            .map(v -> stored.path("parents").path(v).intValue())
                            .toArray(),
                    IntStream.range(0, size)
                            .mapToLong(v -> stored.path("weights").path(v).longValue())
                            .toArray());
            Certificate certificate = CertificateJson.read(tree, stored.path("certificate"));
            assertThat(CertificateChecker.check(tree, certificate)).isEmpty();
            assertThat(Json.write(CertificateJson.write(tree, certificate)))
                    .isEqualTo(Json.write(stored.path("certificate")));
            certificate.steps().forEach(step -> seen.add(step.rule()));
        }
        assertThat(seen).contains(Step.Rule.VOLUME, Step.Rule.PRICES, Step.Rule.LOADS, Step.Rule.COUNT, Step.Rule.PAIR);
    }
}
