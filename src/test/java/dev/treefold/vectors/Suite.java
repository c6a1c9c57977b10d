package dev.treefold.vectors;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The vectors of one problem, whose inputs are of type I. */
interface Suite<I> {
    static List<Suite<?>> all() {
        return List.of(new CoverSuite(), new ProgramSuite(), new GraverSuite());
    }

    /** Returns the word that begins the file's name and the vectors' ids. */
    String problem();

    int vectorsPerMistake();

    List<Mistake<I>> mistakes();

    JsonNode write(I input);

    I read(JsonNode input);

    /** Answers as the product does by default. */
    JsonNode solve(I input);

    /** Returns the answers of at least two independent methods, by name. The first is the one to store. */
    Map<String, JsonNode> confirm(I input, Path scratch) throws IOException;

    /** Says what is wrong with an answer, if anything, as in "answers infeasible". */
    Optional<String> fault(I input, JsonNode expected, JsonNode answer);

    default Path file() {
        return Path.of("spec", "vectors", problem() + ".json");
    }

    default Optional<String> exposes(I input, JsonNode expected, Mistake<I> mistake) {
        return mistake.planted().apply(input).flatMap(answer -> fault(input, expected, answer));
    }

    static Map<String, JsonNode> both(String first, JsonNode itsAnswer, String second, JsonNode theOther) {
        Map<String, JsonNode> answers = new LinkedHashMap<>();
        answers.put(first, itsAnswer);
        answers.put(second, theOther);
        return answers;
    }
}
