package dev.treefold.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.treefold.cli.flags.FamilyFlags.ProblemName;
import dev.treefold.io.Json;
import dev.treefold.io.Printable;
import dev.treefold.io.text.Wording;
import dev.treefold.oracle.Verdict;
import dev.treefold.oracle.Verdict.Group;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * A verdict as text, as JSON and as JUnit XML.
 *
 * @param counterexample the failure as {@link CounterexampleFile} writes it
 */
public record JudgeReport(ProblemName problem, long seed, Verdict<?, ?> verdict, Optional<ObjectNode> counterexample) {
    static final String FORMAT = "treefold/judgement/1";

    private static final int LOG_LINES = 12;

    public String json() {
        ObjectNode json = Json.object()
                .put("format", FORMAT)
                .put("passed", verdict.passed())
                .put("tried", verdict.tried())
                .put("skipped", verdict.skipped())
                .put("interrupted", verdict.interrupted())
                .put("problem", problem.word())
                .put("seed", seed);
        Verdict.Extent extent = verdict.extent();
        json.put("timeouts", extent.timeouts());
        if (extent.largest() > 0) {
            json.putObject("sizes")
                    .put("unit", problem.units)
                    .put("smallest", extent.smallest())
                    .put("largest", extent.largest());
        }
        extent.worstRatio().ifPresent(worst -> json.put("worstRatio", worst));
        counterexample.ifPresent(failure -> json.set("counterexample", failure));
        return Json.write(json) + "\n";
    }

    public String text() {
        List<String> lines = new ArrayList<>(List.of(headline()));
        if (counterexample.isPresent()) {
            lines.addAll(details(counterexample.get()));
        } else if (verdict.tried() > 0) {
            lines.add(verdict.groups().stream()
                    .map(group -> group.name() + " " + group.tried())
                    .collect(Collectors.joining(", ", "tried:    ", "")));
        }
        Verdict.Extent extent = verdict.extent();
        if (extent.largest() > 0) {
            lines.add(field(
                    "sizes",
                    (extent.smallest() < extent.largest() ? extent.smallest() + " to " : "")
                            + Wording.count(extent.largest(), problem.unit, problem.units)));
        }
        extent.worstRatio().ifPresent(worst -> lines.add(field("ratio", worst.toPlainString() + " at worst")));
        if (extent.timeouts() > 0) {
            lines.add(field("timeouts", extent.timeouts() + " of " + verdict.tried() + ", which are not judged"));
        }
        if (verdict.skipped() > 0) {
            lines.add("skipped:  " + verdict.skipped() + ", whose answers Treefold could not prove");
        }
        return String.join("\n", lines) + "\n";
    }

    private String headline() {
        int answered = verdict.tried() - verdict.extent().timeouts();
        String instances = answered + (answered == 1 ? " instance" : " instances");
        if (counterexample.isPresent()) {
            return "FAILED on try " + verdict.tried() + ": "
                    + Printable.line(counterexample.get().path("reason").asText());
        }
        if (verdict.passed()) {
            return "passed: no fault in " + instances;
        }
        return verdict.interrupted()
                ? "no verdict: interrupted after " + instances + " without a fault"
                : verdict.tried() > 0
                        ? "no verdict: every instance timed out"
                        : "no verdict: there was no instance of this size with a proved answer";
    }

    private List<String> details(JsonNode failure) {
        List<String> lines = new ArrayList<>();
        for (String field : List.of("instance", "expected", "actual")) {
            lines.add(field(field, Printable.line(Json.write(failure.path(field)))));
        }
        List<String> log = failure.path("stderr").asText().lines().toList();
        for (String line : log.subList(Math.max(0, log.size() - LOG_LINES), log.size())) {
            lines.add(field("stderr", Printable.line(line.replace('\t', ' '))));
        }
        if (!verdict.repeatable()) {
            lines.add(field(
                    "note",
                    "this instance did not fail again on its own, so the replay is the whole run. The program may keep"
                            + " state between lines, print more than one line for an instance, or vary by chance."));
        }
        if (verdict.interrupted()) {
            lines.add(field("note", "shrinking was interrupted"));
        }
        for (String field : List.of("saved", "replay")) {
            if (failure.has(field)) {
                lines.add(field(field, failure.path(field).asText()));
            }
        }
        return lines;
    }

    private static String field(String name, String value) {
        return String.format("%-10s%s", name + ":", value);
    }

    /** Each group of instances is a test case. A run without a verdict gets one more, in error, so no CI passes it. */
    public void writeJUnit(Writer out) throws IOException {
        boolean open = !verdict.passed() && counterexample.isEmpty();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", "treefold judge");
            xml.writeAttribute("tests", String.valueOf(verdict.groups().size() + (open ? 1 : 0)));
            xml.writeAttribute("failures", counterexample.isPresent() ? "1" : "0");
            xml.writeAttribute("errors", open ? "1" : "0");
            xml.writeAttribute("skipped", "0");
            xml.writeAttribute("time", seconds(verdict.groups()));
            for (Group group : verdict.groups()) {
                startCase(xml, group.name(), List.of(group));
                if (group.failed()) {
                    JsonNode failure = counterexample.orElseThrow();
                    writeProblem(xml, "failure", failure.path("fault").asText());
                }
                xml.writeEndElement();
            }
            if (open) {
                startCase(xml, "verdict", List.of());
                writeProblem(xml, "error", "no-verdict");
                xml.writeEndElement();
            }
            if (verdict.passed()) {
                xml.writeCharacters("\n  ");
                xml.writeStartElement("system-out");
                xml.writeCharacters(text());
                xml.writeEndElement();
            }
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.flush();
            out.write('\n');
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void startCase(XMLStreamWriter xml, String name, List<Group> timed) throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", "treefold." + problem.word());
        xml.writeAttribute("name", name);
        xml.writeAttribute("time", seconds(timed));
    }

    private void writeProblem(XMLStreamWriter xml, String element, String type) throws XMLStreamException {
        xml.writeStartElement(element);
        xml.writeAttribute("type", type);
        xml.writeAttribute("message", headline());
        // XML has no way at all to write these characters, and the program's arguments may hold them.
        xml.writeCharacters(text().replaceAll("[\\p{Cs}\\uFFFE\\uFFFF\\p{Cntrl}&&[^\\t\\n]]", "\uFFFD"));
        xml.writeEndElement();
    }

    private static String seconds(List<Group> groups) {
        long nanos = groups.stream().mapToLong(group -> group.time().toNanos()).sum();
        return String.format(Locale.ROOT, "%.3f", nanos / 1e9);
    }
}
