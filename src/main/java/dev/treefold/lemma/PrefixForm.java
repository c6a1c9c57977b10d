package dev.treefold.lemma;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.lattice.Kernel;
import dev.treefold.lemma.bruteforce.Hypotheses;
import dev.treefold.lemma.bruteforce.LinearSystem;
import dev.treefold.limit.Limit;
import dev.treefold.program.Assembly;
import dev.treefold.program.TreeFoldProgram;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A tree-fold matrix and its prefix form have the same kernel. Only a case's blocks and shape matter. */
public final class PrefixForm implements Lemma<TreeFoldProgram> {
    private final Function<TreeFoldProgram, IntMatrix> form;

    /** Checks {@link Assembly#prefixMatrix}. */
    public PrefixForm() {
        this(Assembly::prefixMatrix);
    }

    /** Checks another matrix that should have the program's kernel. */
    public PrefixForm(Function<TreeFoldProgram, IntMatrix> form) {
        this.form = form;
    }

    @Override
    public Verdict check(TreeFoldProgram program, Limit limit) {
        if (program.hasOwnBlocks()) {
            return Verdict.vacuous(Hypotheses.OWN_BLOCKS);
        }
        LinearSystem system = LinearSystem.of(program, limit);
        IntMatrix matrix = system.matrix();
        if (!Assembly.matrix(program).equals(matrix) || !Assembly.rhs(program).equals(system.rhs())) {
            return Verdict.violated("the program is written out as " + Assembly.matrix(program) + ", not " + matrix);
        }
        IntMatrix prefix = form.apply(program);
        if (prefix.columns() != matrix.columns()) {
            return Verdict.violated("the prefix form has " + prefix.columns() + " columns, not " + matrix.columns());
        }
        List<IntVector> kernel = Kernel.basis(matrix, limit);
        Optional<String> fault = outside(prefix, kernel, limit)
                .map(z -> Assembly.split(program, z) + " is in the kernel of the matrix but not of its prefix form")
                .or(() -> outside(matrix, Kernel.basis(prefix, limit), limit)
                        .map(z -> Assembly.split(program, z) + " is in the kernel of the prefix form only"));
        return fault.map(Verdict::violated)
                .orElseGet(() -> Verdict.held("both kernels are one lattice of rank " + kernel.size()
                                + (kernel.isEmpty() ? "" : ", which holds " + Assembly.split(program, kernel.get(0))))
                        .noting(
                                "three levels and a nonzero kernel",
                                program.blocks().size() >= 3 && !kernel.isEmpty())
                        .noting("the two matrices differ", !matrix.equals(prefix)));
    }

    private static Optional<IntVector> outside(IntMatrix matrix, List<IntVector> vectors, Limit limit) {
        limit.spend((long) vectors.size() * matrix.rows() * matrix.columns());
        return vectors.stream().filter(z -> !matrix.times(z).isZero()).findFirst();
    }
}
