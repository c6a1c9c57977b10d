package dev.treefold.audit;

import dev.treefold.certificate.Certificate;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.certificate.ProgramCertificate;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.math.BigInteger;
import java.util.List;

/** A stored case as named values. The statements choose the names, and {@code io.CaseJson} spells the values. */
public final class Fields {
    private Fields() {}

    /** Takes the values of a case. Every method returns this writer. */
    public interface Writer {
        Writer number(String name, long value);

        Writer numbers(String name, List<? extends Number> values);

        /** Writes lists of whole numbers, which may differ in length. */
        Writer rows(String name, List<? extends List<? extends Number>> rows);

        Writer choice(String name, Enum<?> value);

        Writer tree(String name, Tree tree);

        /** Writes vertices by their names. */
        Writer vertices(String name, Tree tree, List<Integer> vertices);

        Writer vertexSets(String name, Tree tree, List<? extends List<Integer>> sets);

        Writer question(String name, Question question);

        Writer certificate(String name, Tree tree, Certificate certificate);

        Writer integer(String name, BigInteger value);

        Writer vector(String name, IntVector vector);

        Writer vectors(String name, List<IntVector> vectors);

        Writer matrix(String name, IntMatrix matrix);

        Writer program(String name, TreeFoldProgram program);

        /** Only a writer that stores cases of program-certificate-soundness needs this. */
        default Writer programCertificate(String name, ProgramCertificate certificate) {
            throw new UnsupportedOperationException("this writer cannot spell a program's certificate");
        }
    }

    /** Gives the values back. Each method throws, naming the place, if the value is missing or of another kind. */
    public interface Reader {
        boolean has(String name);

        long number(String name);

        /** Reads a number that fits an {@code int}. */
        int count(String name);

        List<Long> numbers(String name);

        List<List<Long>> rows(String name);

        <E extends Enum<E>> E choice(String name, Class<E> type);

        Tree tree(String name);

        List<Integer> vertices(String name, Tree tree);

        List<List<Integer>> vertexSets(String name, Tree tree);

        Question question(String name);

        Certificate certificate(String name, Tree tree);

        BigInteger integer(String name);

        IntVector vector(String name);

        List<IntVector> vectors(String name);

        IntMatrix matrix(String name);

        TreeFoldProgram program(String name);

        /** Only a reader that opens cases of program-certificate-soundness needs this. */
        default ProgramCertificate programCertificate(String name) {
            throw new UnsupportedOperationException("this reader cannot read a program's certificate");
        }
    }
}
