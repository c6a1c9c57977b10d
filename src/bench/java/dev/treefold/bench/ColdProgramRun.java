package dev.treefold.bench;

import dev.treefold.cli.report.ProgramVerdict;
import dev.treefold.io.ProgramAnswerJson;
import dev.treefold.io.ProgramJson;
import dev.treefold.io.Text;
import dev.treefold.limit.Limit;
import dev.treefold.program.ProgramAnswer;
import dev.treefold.program.ProgramSolver;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.certificate.CertifiedAnswer;
import dev.treefold.solve.Verification;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A program solved in one fresh JVM and verified in another, so that nothing is compiled in advance, as in a user's runs.
 *
 * @param outcome with the time of the solver alone
 * @param whole the time of the process, from Java's start to the saved answer
 * @param verifying the time to read the answer and to check it
 */
record ColdProgramRun(
        int bricks,
        ProgramOutcome outcome,
        double reading,
        double whole,
        boolean valid,
        boolean certified,
        double verifying) {
    static ColdProgramRun of(Path program, double seconds, String heap) throws IOException, InterruptedException {
        Path answer = Files.createTempFile("treefold-answer", ".json");
        try {
            long start = System.nanoTime();
            String[] solved = fork(heap, "solve", program, answer.toString(), "" + seconds);
            double whole = since(start);
            String[] verified = fork(heap, "verify", program, answer.toString(), "");
            return new ColdProgramRun(
                    Integer.parseInt(solved[5]),
                    ProgramOutcome.parse(solved),
                    Double.parseDouble(solved[4]),
                    whole,
                    Boolean.parseBoolean(verified[0]),
                    Boolean.parseBoolean(verified[1]),
                    Double.parseDouble(verified[2]));
        } finally {
            Files.delete(answer);
        }
    }

    /** Returns the most MiB that a full collection left, in a run of its own because the collections take time. */
    static long peakLiveMemory(Path program, double seconds, String heap) throws IOException, InterruptedException {
        return Long.parseLong(fork(heap, "weigh", program, "", "" + seconds)[0]) >> 20;
    }

    private static String[] fork(String heap, String task, Path program, String answer, String seconds)
            throws IOException, InterruptedException {
        return ColdSolve.java(heap, ColdProgramRun.class, task, program.toString(), answer, seconds)
                .strip()
                .split(",", -1);
    }

    static Text text(String file) throws IOException {
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            return Text.read(file, in);
        }
    }

    static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    public static void main(String[] args) throws IOException {
        System.out.println(
                switch (args[0]) {
                    case "solve" -> solve(args[1], Path.of(args[2]), limit(args[3]));
                    case "verify" -> verify(ProgramJson.read(text(args[1])), args[2]);
                    default -> weigh(args[1], limit(args[3]));
                });
    }

    private static Limit limit(String seconds) {
        return Limit.ofTime(Duration.ofMillis(Math.round(1000 * Double.parseDouble(seconds))));
    }

    private static String solve(String file, Path saved, Limit limit) throws IOException {
        long start = System.nanoTime();
        TreeFoldProgram program = ProgramJson.read(text(file));
        double reading = since(start);
        CertifiedAnswer certified = new ProgramSolver().certify(program, limit);
        ProgramAnswer answer = certified.answer();
        ProgramOutcome outcome =
                new ProgramOutcome(answer.status(), answer.objective(), certified.lowerBound(), since(start) - reading);
        try (Writer out = Files.newBufferedWriter(saved)) {
            ProgramAnswerJson.write(certified, out);
        }
        return outcome.line() + "," + reading + "," + program.bricks().size();
    }

    private static String verify(TreeFoldProgram program, String answer) throws IOException {
        long start = System.nanoTime();
        Verification verdict = ProgramVerdict.of(program, text(answer)).fields();
        verdict.problems().forEach(System.err::println);
        return verdict.valid() + "," + verdict.certified() + "," + since(start);
    }

    private static String weigh(String file, Limit limit) throws IOException {
        AtomicLong peak = new AtomicLong();
        Runnable sample = () -> {
            System.gc();
            long live = ManagementFactory.getMemoryPoolMXBeans().stream()
                    .filter(pool -> pool.getCollectionUsage() != null)
                    .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                    .sum();
            peak.accumulateAndGet(live, Math::max);
        };
        ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
        var unused = sampler.scheduleWithFixedDelay(sample, 0, 200, TimeUnit.MILLISECONDS);
        try {
            new ProgramSolver().certify(ProgramJson.read(text(file)), limit);
        } finally {
            sampler.shutdownNow();
        }
        return Long.toString(peak.get());
    }
}
