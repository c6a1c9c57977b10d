package dev.treefold.cli.report;

import dev.treefold.audit.Violation;
import dev.treefold.io.CaseJson;
import dev.treefold.io.InputException;
import dev.treefold.io.Json;
import dev.treefold.io.OutputFile;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Saves violations without replacing any file, even when several shards share one folder. */
public final class ViolationFile {
    private ViolationFile() {}

    /**
     * Saves under the first free number, which is claimed by creating the file.
     *
     * @throws InputException if the folder cannot be written
     */
    public static Path save(Path folder, Violation<?> violation) {
        String content = Json.write(CaseJson.write(violation)) + "\n";
        try {
            Files.createDirectories(folder);
            int number = 1;
            while (!claim(path(folder, violation, number))) {
                number++;
            }
            fill(path(folder, violation, number), content);
            return path(folder, violation, number);
        } catch (IOException e) {
            throw new InputException(folder.toString(), "cannot be written: " + OutputFile.reason(e));
        }
    }

    private static Path path(Path folder, Violation<?> violation, int number) {
        return folder.resolve("treefold-" + violation.statement().id() + "-" + number + ".json");
    }

    private static boolean claim(Path path) throws IOException {
        try {
            Files.createFile(path);
            return true;
        } catch (FileAlreadyExistsException taken) {
            return false;
        }
    }

    private static void fill(Path path, String content) throws IOException {
        try {
            OutputFile.at(path.toString()).write(out -> out.write(content));
        } catch (InputException e) {
            Files.delete(path);
            throw e;
        }
    }
}
