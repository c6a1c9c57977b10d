package dev.treefold.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.cli.terminal.Streams;
import dev.treefold.io.Json;
import dev.treefold.io.Text;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;

/** One run of the command line, in this process. */
public record Run(int exit, String out, String err) {
    public static Run of(String... args) {
        return withInput("", args);
    }

    public static Run withInput(String input, String... args) {
        return withInput(input.getBytes(UTF_8), args);
    }

    public static Run withInput(byte[] input, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Streams streams =
                new Streams(new ByteArrayInputStream(input), new PrintWriter(out), new PrintWriter(err), false);
        return new Run(Main.run(streams, args), out.toString(), err.toString());
    }

    public JsonNode json() {
        return Json.parse(new Text("output", out));
    }
}
