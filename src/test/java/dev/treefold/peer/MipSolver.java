package dev.treefold.peer;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The outside solvers, with each of their readers. */
public enum MipSolver {
    CBC_LP("cbc", "lp", ""),
    CBC_MPS("cbc", "mps", ""),
    GLPK_LP("glpsol", "lp", "--lp"),
    GLPK_FREE_MPS("glpsol", "mps", "--freemps"),
    GLPK_FIXED_MPS("glpsol", "mps", "--mps");

    private static final Pattern COMPLAINT = Pattern.compile("###|[Ww]arning|[1-9]\\d* errors|ERROR|Bad image");

    private final String program;
    private final String syntax;
    private final String flag;

    MipSolver(String program, String syntax, String flag) {
        this.program = program;
        this.syntax = syntax;
        this.flag = flag;
    }

    public boolean isInstalled() {
        return Tool.isInstalled(program);
    }

    public String syntax() {
        return syntax;
    }

    /** Returns the optimum, or nothing if the model is infeasible. A reader's complaint is a failure. */
    public Optional<BigDecimal> solve(String model, Path folder) throws IOException {
        String file = "model." + syntax;
        Files.writeString(folder.resolve(file), model);
        Files.deleteIfExists(folder.resolve("solution"));
        String log = flag.isEmpty()
                ? Tool.run(folder, program, file, "solve", "solution", "solution")
                : Tool.run(folder, program, flag, file, "--write", "solution");
        if (COMPLAINT.matcher(log).find()) {
            throw new AssertionError(log);
        }
        String solution = Files.readString(folder.resolve("solution"));
        Matcher optimal = Pattern.compile("(?m)^(?:Optimal - objective value|s mip \\d+ \\d+ o) +(\\S+)")
                .matcher(solution);
        if (optimal.find()) {
            return Optional.of(new BigDecimal(optimal.group(1)));
        }
        if (Pattern.compile("(?m)^((integer )?infeasible|s mip \\d+ \\d+ n)")
                .matcher(solution.toLowerCase(Locale.ROOT))
                .find()) {
            return Optional.empty();
        }
        throw new AssertionError(log + solution);
    }
}
