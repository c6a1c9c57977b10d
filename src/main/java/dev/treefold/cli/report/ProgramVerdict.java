package dev.treefold.cli.report;

import dev.treefold.io.ProgramAnswerJson;
import dev.treefold.io.Text;
import dev.treefold.io.VerificationReport;
import dev.treefold.io.text.Wording;
import dev.treefold.program.ProgramAnswer.Status;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.certificate.CertifiedAnswer;
import dev.treefold.program.certificate.ProgramVerification;
import dev.treefold.program.certificate.ProgramVerifier;
import dev.treefold.solve.Verification;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What verify says of a program's answer.
 *
 * @param fields the verdict in the form that it has for a tree
 * @param text the verdict for people
 */
public record ProgramVerdict(Verification fields, String text) {
    public static ProgramVerdict of(TreeFoldProgram program, Text answer) {
        List<String> malformed = new ArrayList<>();
        CertifiedAnswer claim = ProgramAnswerJson.read(
                answer, fault -> malformed.add("the certificate is malformed: " + fault.getMessage()));
        ProgramVerification verdict = ProgramVerifier.verify(program, claim);
        List<String> problems = new ArrayList<>(verdict.problems());
        problems.addAll(malformed);
        Verification fields = new Verification(
                problems,
                verdict.certified() && problems.isEmpty(),
                verdict.certifiedBound().map(BigDecimal::new),
                Optional.empty(),
                verdict.note());
        return new ProgramVerdict(
                fields,
                fields.valid() ? text(program, claim.answer().status(), verdict) : VerificationReport.problems(fields));
    }

    private static String text(TreeFoldProgram program, Status status, ProgramVerification verdict) {
        String word = "'" + Wording.word(status) + "'";
        String proof = status == Status.UNBOUNDED ? "the point and the ray prove " : "the certificate proves ";
        String headline =
                switch (status) {
                    case OPTIMAL, INFEASIBLE, UNBOUNDED ->
                        verdict.certified()
                                ? "Valid and certified: " + proof + word
                                : "Valid, but not certified: nothing that was checked proves " + word;
                    case FEASIBLE -> "Valid: the point keeps to the program";
                    case UNKNOWN -> "Valid, but the answer is " + word + " and has no point";
                };
        return headline + ".\n"
                + "Program   " + Wording.count(program.bricks().size(), "brick", "bricks") + ", "
                + Wording.count(program.blocks().size(), "level", "levels") + "\n"
                + verdict.objective().map(cost -> "Objective " + cost + "\n").orElse("")
                + verdict.certifiedBound()
                        .map(bound -> "Bound     " + bound + ", proved by the certificate\n")
                        .orElse("");
    }
}
