package dev.treefold.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailureHalfwayLeavesTheOldFileAndNothingElse() throws IOException {
        Path path = Files.writeString(folder.resolve("answer"), "old");
        OutputFile file = OutputFile.at(path.toString());
        assertThatThrownBy(() -> file.write(out -> {
                    out.write("new".repeat(100_000));
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No space left");
        assertThat(path).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("answer");
    }

    @Test
    void checksTheDestinationWithoutCreatingIt() {
        OutputFile.at(folder.resolve("answer").toString());
        assertThat(folder).isEmptyDirectory();
        assertThatThrownBy(() -> OutputFile.at(folder.toString())).hasMessageContaining("names a folder");
        assertThatThrownBy(() -> OutputFile.at(folder.resolve("no/answer").toString()))
                .hasMessageContaining("folder does not exist");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsALinkAndThePermissions() throws IOException {
        Path target = Files.writeString(folder.resolve("target"), "old");
        Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), target);
        OutputFile file = OutputFile.at(link.toString());
        assertThat(file.replaces(target)).isTrue();
        file.write(out -> out.write("new"));
        assertThat(link).isSymbolicLink();
        assertThat(target).hasContent("new");
        assertThat(Files.getPosixFilePermissions(target)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }
}
