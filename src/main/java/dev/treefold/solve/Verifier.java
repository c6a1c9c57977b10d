package dev.treefold.solve;

import dev.treefold.certificate.Certificate;
import dev.treefold.certificate.CertificateChecker;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.tree.Cover;
import dev.treefold.tree.Question;
import dev.treefold.tree.Question.Kind;
import dev.treefold.tree.Subtree;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.apache.commons.lang3.StringUtils;

/** Checks any program's answer against the tree. It recomputes every number and calls no solver. */
public final class Verifier {
    private static final int MOST_PROBLEMS = 20;

    private final Tree tree;
    private final Question question;
    private final Claim claim;
    private final List<String> problems = new ArrayList<>();
    private int problemCount;
    private Optional<String> note = Optional.empty();

    private Verifier(Tree tree, Question question, Claim claim) {
        this.tree = tree;
        this.question = question;
        this.claim = claim;
    }

    /** Judges the claim as an answer to this question about this tree. */
    public static Verification verify(Tree tree, Question question, Claim claim) {
        String root = tree.name(Tree.ROOT);
        if (!claim.root().orElse(root).equals(root)) {
            return Verification.rejected("the answer's question has the root "
                    + quote(claim.root().get()) + ", but the root asked for is " + quote(root));
        }
        if (!isSame(claim.question().orElse(question), question)) {
            return Verification.rejected("the answer's question ("
                    + describe(claim.question().get()) + ") contradicts the one asked (" + describe(question) + ")");
        }
        return new Verifier(tree, question, claim).verify();
    }

    private Verification verify() {
        claim.faults().forEach(this::problem);
        checkStatus();
        Optional<Cover> cover = claim.subtrees().isEmpty() ? Optional.empty() : cover();
        cover.ifPresent(this::checkQuestion);
        Optional<BigDecimal> value = cover.map(found ->
                question.kind() == Kind.LEAST_MAKESPAN ? tree.toUnits(found.makespan()) : new BigDecimal(found.size()));
        checkNumbers(value);
        Optional<Certificate> sound = claim.certificate().filter(this::holds);
        if (problemCount > 0) {
            if (problemCount > problems.size()) {
                problems.add("and " + (problemCount - problems.size()) + " more problems");
            }
            return new Verification(problems, false, Optional.empty(), cover, note);
        }
        Optional<BigDecimal> bound = sound.flatMap(this::bound);
        boolean certified =
                switch (claim.status()) {
                    case OPTIMAL -> bound.isPresent() && bound.get().compareTo(value.orElseThrow()) >= 0;
                    case INFEASIBLE -> sound.isPresent() && sound.get().provesInfeasible(tree, question);
                    case FEASIBLE, UNKNOWN -> false;
                };
        return new Verification(problems, certified, bound, cover, note);
    }

    private void checkStatus() {
        String status = "the status is " + claim.status().name().toLowerCase(Locale.ROOT);
        boolean needsCover = claim.status() == Status.OPTIMAL || claim.status() == Status.FEASIBLE;
        if (needsCover == claim.subtrees().isEmpty()) {
            problem(status + (needsCover ? ", but there are no subtrees" : ", but there are subtrees"));
        }
        if (claim.status() == Status.OPTIMAL && question.kind() == Kind.DECISION) {
            problem(status + ", but a yes-or-no question has no optimum; yes is feasible");
        }
        if (claim.status() == Status.INFEASIBLE && question.kind() == Kind.LEAST_MAKESPAN) {
            problem(status + ", but with no limit on the makespan one salesman covers any tree");
        }
    }

    /** Returns the cover if the subtrees share out the leaves, and checks what each says of itself. */
    private Optional<Cover> cover() {
        int before = problemCount;
        BitSet taken = new BitSet();
        List<int[]> groups = new ArrayList<>();
        for (Claim.Part part : claim.subtrees()) {
            groups.add(leaves(part, groups.size(), taken));
        }
        for (int leaf : tree.leaves()) {
            if (!taken.get(leaf)) {
                problem("the leaf " + quote(tree.name(leaf)) + " is in no subtree");
            }
        }
        if (problemCount > before) {
            return Optional.empty();
        }
        Cover cover = Cover.of(tree, groups);
        // A cover orders its subtrees by their first leaves.
        int[] firsts = groups.stream().mapToInt(group -> group[0]).sorted().toArray();
        for (int i = 0; i < groups.size(); i++) {
            checkPart(i, cover.subtrees().get(Arrays.binarySearch(firsts, groups.get(i)[0])));
        }
        return Optional.of(cover);
    }

    private int[] leaves(Claim.Part part, int index, BitSet taken) {
        if (part.leaves().isEmpty()) {
            problem(index, "it has no leaves");
        }
        int[] leaves = new int[part.leaves().size()];
        for (int i = 0; i < leaves.length; i++) {
            String name = part.leaves().get(i);
            leaves[i] = tree.vertex(name).orElse(-1);
            if (leaves[i] < 0) {
                problem(index, "the tree has no vertex " + quote(name));
            } else if (!tree.isLeaf(leaves[i])) {
                problem(index, quote(name) + " is not a leaf");
            } else if (taken.get(leaves[i])) {
                problem(index, "the leaf " + quote(name) + " is listed twice");
            } else {
                taken.set(leaves[i]);
            }
        }
        Arrays.sort(leaves);
        return leaves;
    }

    private void checkPart(int index, Subtree subtree) {
        Claim.Part part = claim.subtrees().get(index);
        part.weight()
                .flatMap(given -> mismatch("weight", given, tree.toUnits(subtree.weight())))
                .ifPresent(cause -> problem(index, cause));
        part.tourLength()
                .flatMap(given -> mismatch("tourLength", given, subtree.tourLength()))
                .ifPresent(cause -> problem(index, cause));
        if (!part.tour().isEmpty() && !isTour(part, subtree)) {
            problem(index, "the tour is not a shortest closed walk from the root through its leaves");
        }
    }

    private boolean isTour(Claim.Part part, Subtree subtree) {
        int[] walk = part.tour().stream()
                .mapToInt(name -> tree.vertex(name).orElse(-1))
                .toArray();
        long left = 2 * subtree.weight();
        for (int i = 1; i < walk.length && left >= 0; i++) {
            int upper = Math.min(walk[i - 1], walk[i]);
            int lower = Math.max(walk[i - 1], walk[i]);
            if (upper < 0 || tree.parent(lower) != upper) {
                return false;
            }
            left -= tree.weight(lower);
        }
        Set<String> stops = new HashSet<>(part.tour());
        return left == 0
                && walk[0] == Tree.ROOT
                && walk[walk.length - 1] == Tree.ROOT
                && stops.containsAll(part.leaves());
    }

    private void checkQuestion(Cover cover) {
        if (cover.size() > question.salesmenFor(tree)) {
            problem("the cover has " + cover.size() + " subtrees, but the question allows "
                    + question.salesmen().orElseThrow());
        }
        if (cover.makespan() > question.budgetFor(tree)) {
            problem("a subtree weighs " + tree.toUnits(cover.makespan()).toPlainString() + ", but the question allows "
                    + question.makespan().orElseThrow());
        }
    }

    private void checkNumbers(Optional<BigDecimal> value) {
        if (question.kind() == Kind.DECISION) {
            if (claim.value().isPresent() || claim.lowerBound().isPresent()) {
                problem("a yes-or-no answer has neither a value nor a lowerBound");
            }
        } else if (value.isPresent()) {
            claim.value()
                    .flatMap(given -> mismatch("value", given, value.get()))
                    .ifPresent(this::problem);
            claim.lowerBound()
                    .filter(bound -> bound.compareTo(value.get()) > 0)
                    .ifPresent(bound -> problem("the lowerBound " + bound + " is above the cover's own value "
                            + value.get().toPlainString()));
        } else if (claim.subtrees().isEmpty() && claim.value().isPresent()) {
            problem("there is a value, but no cover that has it");
        }
    }

    private boolean holds(Certificate certificate) {
        try {
            Optional<String> fault = CertificateChecker.check(tree, certificate);
            fault.ifPresent(cause -> problem("the certificate does not hold: " + cause));
            return fault.isEmpty();
        } catch (LimitReachedException e) {
            note = Optional.of("the certificate is too large to check: " + e.getMessage());
            return false;
        }
    }

    private Optional<BigDecimal> bound(Certificate certificate) {
        long bound = certificate.lowerBound(tree, question);
        return switch (question.kind()) {
            case LEAST_MAKESPAN -> Optional.of(tree.toUnits(bound));
            case FEWEST_SALESMEN ->
                certificate.provesInfeasible(tree, question) ? Optional.empty() : Optional.of(new BigDecimal(bound));
            case DECISION -> Optional.empty();
        };
    }

    private static Optional<String> mismatch(String field, BigDecimal given, BigDecimal actual) {
        return given.compareTo(actual) == 0
                ? Optional.empty()
                : Optional.of("the " + field + " is given as " + given + ", but it is " + actual.toPlainString());
    }

    private static boolean isSame(Question one, Question other) {
        return one.salesmen().equals(other.salesmen())
                && one.makespan()
                        .map(BigDecimal::stripTrailingZeros)
                        .equals(other.makespan().map(BigDecimal::stripTrailingZeros));
    }

    private static String describe(Question question) {
        StringJoiner given = new StringJoiner(", ");
        question.salesmen().ifPresent(salesmen -> given.add("salesmen " + salesmen));
        question.makespan().ifPresent(makespan -> given.add("makespan " + makespan));
        return given.toString();
    }

    private static String quote(String name) {
        return "'" + StringUtils.abbreviate(name, 80) + "'";
    }

    private void problem(int subtree, String cause) {
        problem("subtrees[" + subtree + "]: " + cause);
    }

    private void problem(String problem) {
        if (problemCount++ < MOST_PROBLEMS) {
            problems.add(problem);
        }
    }
}
