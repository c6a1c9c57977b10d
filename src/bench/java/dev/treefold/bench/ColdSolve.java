package dev.treefold.bench;

import dev.treefold.io.AnswerJson;
import dev.treefold.io.ReadOptions;
import dev.treefold.io.Text;
import dev.treefold.io.TreeFile;
import dev.treefold.solve.Answer;
import dev.treefold.solve.Options;
import dev.treefold.solve.Treefold;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** Times one run of {@code auto} in a fresh JVM, so that nothing is compiled in advance, as in a user's run. */
final class ColdSolve {
    private ColdSolve() {}

    /** Solves with a heap of 1 GiB and saves the answer. {@code given} is "salesmen" or "makespan". */
    static Outcome run(Path tree, String given, String number, double seconds, Path answer)
            throws IOException, InterruptedException {
        String[] fields = java(ColdSolve.class, tree.toString(), given, number, "" + seconds, answer.toString())
                .strip()
                .split(" ", -1);
        return new Outcome(
                Long.parseLong(fields[0]), OptionalLong.of(Long.parseLong(fields[1])), Double.parseDouble(fields[2]));
    }

    /** Runs a class in a new JVM and returns its standard output. */
    static String java(Class<?> main, String... args) throws IOException, InterruptedException {
        return java("1g", main, args);
    }

    /** Does the same with a heap such as "2g". */
    static String java(String heap, Class<?> main, String... args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(args));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(main.getSimpleName() + " failed on " + List.of(args) + ": " + output);
        }
        return output;
    }

    static Tree read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return TreeFile.parse(Text.read(file.toString(), in), ReadOptions.warningTo(System.err::println))
                    .instance()
                    .tree();
        }
    }

    static Question question(String given, String number) {
        return given.equals("salesmen")
                ? Question.leastMakespan(Integer.parseInt(number))
                : Question.fewestSalesmen(Long.parseLong(number));
    }

    public static void main(String[] args) throws IOException {
        Tree tree = read(Path.of(args[0]));
        Duration time = Duration.ofMillis(Math.round(1000 * Double.parseDouble(args[3])));
        long start = System.nanoTime();
        Answer answer = Treefold.solve(
                tree, question(args[1], args[2]), Options.defaults().withTimeLimit(time));
        double seconds = (System.nanoTime() - start) / 1e9;
        Files.writeString(Path.of(args[4]), AnswerJson.write(answer));
        System.out.println(
                answer.lowerBound().orElseThrow() + " " + answer.value().orElseThrow() + " " + seconds);
    }
}
