package dev.treefold.solve;

import dev.treefold.certificate.Certificate;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * What some program says the answer is, before anything is checked. All but the status may be left out.
 *
 * @param root the root it says it was given
 * @param question the question it says it was asked
 * @param subtrees its cover, or none
 * @param faults what is already known to be wrong with it, such as a certificate that could not be read
 */
public record Claim(
        Optional<String> root,
        Optional<Question> question,
        Status status,
        Optional<BigDecimal> value,
        Optional<BigDecimal> lowerBound,
        List<Part> subtrees,
        Optional<Certificate> certificate,
        List<String> faults) {

    /**
     * One claimed subtree. Weights and lengths are in the input's units.
     *
     * @param tour the names along its closed tour, or none
     */
    public record Part(
            List<String> leaves, Optional<BigDecimal> weight, List<String> tour, Optional<BigDecimal> tourLength) {
        public Part {
            leaves = List.copyOf(leaves);
            tour = List.copyOf(tour);
        }

        /** Claims nothing but the leaves. */
        public Part(List<String> leaves) {
            this(leaves, Optional.empty(), List.of(), Optional.empty());
        }
    }

    public Claim {
        subtrees = List.copyOf(subtrees);
        faults = List.copyOf(faults);
    }

    /** Returns the least that an answer can say: a status and, with a cover, each subtree's leaves by name. */
    public static Claim of(Status status, List<List<String>> leaves) {
        return new Claim(
                Optional.empty(),
                Optional.empty(),
                status,
                Optional.empty(),
                Optional.empty(),
                leaves.stream().map(Part::new).toList(),
                Optional.empty(),
                List.of());
    }

    /** Returns all that one of Treefold's own answers says. */
    public static Claim of(Answer answer) {
        Tree tree = answer.tree();
        List<Part> parts = answer.cover().stream()
                .flatMap(cover -> cover.subtrees().stream())
                .map(subtree -> new Part(
                        subtree.leafNames(), Optional.of(tree.toUnits(subtree.weight())), List.of(), Optional.empty()))
                .toList();
        return new Claim(
                Optional.of(tree.name(Tree.ROOT)),
                Optional.of(answer.question()),
                answer.status(),
                answer.value(),
                answer.lowerBound(),
                parts,
                answer.certificate(),
                List.of());
    }
}
