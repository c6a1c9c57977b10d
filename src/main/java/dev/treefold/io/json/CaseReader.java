package dev.treefold.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.treefold.audit.Fields;
import dev.treefold.certificate.Certificate;
import dev.treefold.io.CertificateJson;
import dev.treefold.io.InputException;
import dev.treefold.io.InstanceJson;
import dev.treefold.io.Json;
import dev.treefold.io.Numerals;
import dev.treefold.io.ProgramJson;
import dev.treefold.io.Text;
import dev.treefold.io.text.Quoting;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.program.TreeFoldProgram;
import dev.treefold.program.certificate.ProgramCertificate;
import dev.treefold.tree.Question;
import dev.treefold.tree.Tree;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Reads a case's values from the fields of one JSON object. Errors name the field. */
public final class CaseReader implements Fields.Reader {
    private final ProgramField fields;
    private final Set<String> asked = new TreeSet<>();

    public CaseReader(ProgramField fields) {
        this.fields = fields;
    }

    static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A misspelt optional field would have Treefold check its own work in place of the user's. */
    public void refuseUnread(String id) {
        fields.allowOnly("this case of " + id, List.copyOf(asked));
    }

    private ProgramField field(String name) {
        asked.add(name);
        return fields.field(name);
    }

    private ProgramField present(String name) {
        return field(name).ifPresent().orElseThrow(() -> field(name).error("is missing"));
    }

    private static <T> List<T> each(ProgramField list, Function<ProgramField, T> reading) {
        return list.elements().stream().map(reading).toList();
    }

    private static long fitting(ProgramField field, int bits) {
        BigInteger value = field.integer();
        if (value.bitLength() >= bits) {
            throw field.error("must fit in " + bits + " bits");
        }
        return value.longValue();
    }

    private static List<Long> longs(ProgramField list) {
        return each(list, entry -> fitting(entry, Long.SIZE));
    }

    private static List<Integer> named(ProgramField list, Tree tree) {
        return each(
                list,
                name -> tree.vertex(name.value().asText())
                        .orElseThrow(() -> name.error("the tree has no vertex "
                                + Quoting.quote(name.value().asText()))));
    }

    @Override
    public boolean has(String name) {
        return !field(name).isAbsent();
    }

    @Override
    public long number(String name) {
        return fitting(field(name), Long.SIZE);
    }

    @Override
    public int count(String name) {
        return (int) fitting(field(name), Integer.SIZE);
    }

    @Override
    public List<Long> numbers(String name) {
        return longs(field(name));
    }

    @Override
    public List<List<Long>> rows(String name) {
        return each(field(name), CaseReader::longs);
    }

    @Override
    public <E extends Enum<E>> E choice(String name, Class<E> type) {
        List<E> values = List.of(type.getEnumConstants());
        List<String> words = values.stream().map(CaseReader::word).toList();
        int index = words.indexOf(field(name).word());
        if (index < 0) {
            throw field(name).error("must be one of " + String.join(", ", words));
        }
        return values.get(index);
    }

    @Override
    public Tree tree(String name) {
        ProgramField tree = present(name);
        return InstanceJson.read(new Text(tree.source() + ": " + tree.place(), Json.write(tree.value())))
                .tree();
    }

    @Override
    public List<Integer> vertices(String name, Tree tree) {
        return named(field(name), tree);
    }

    @Override
    public List<List<Integer>> vertexSets(String name, Tree tree) {
        return each(field(name), set -> named(set, tree));
    }

    @Override
    public Question question(String name) {
        ProgramField question = field(name);
        question.allowOnly("a question", List.of("salesmen", "makespan"));
        ProgramField salesmen = question.field("salesmen");
        return new Question(
                salesmen.isAbsent() ? OptionalInt.empty() : OptionalInt.of((int) fitting(salesmen, Integer.SIZE)),
                question.field("makespan")
                        .ifPresent()
                        .map(makespan -> Numerals.parse(makespan.value().asText())));
    }

    @Override
    public Certificate certificate(String name, Tree tree) {
        JsonNode certificate = present(name).value();
        try {
            return CertificateJson.read(tree, certificate);
        } catch (InputException e) {
            throw fields.error(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public ProgramCertificate programCertificate(String name) {
        JsonNode certificate = present(name).value();
        try {
            return ProgramInput.of(name, certificate).read(ProgramCertificateJson::read);
        } catch (InputException e) {
            throw fields.error(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public BigInteger integer(String name) {
        return field(name).integer();
    }

    @Override
    public IntVector vector(String name) {
        return ProgramField.vector(field(name).elements());
    }

    @Override
    public List<IntVector> vectors(String name) {
        return each(field(name), row -> ProgramField.vector(row.elements()));
    }

    @Override
    public IntMatrix matrix(String name) {
        if (field(name).value().isObject()) {
            return IntMatrix.ofRows((int) fitting(field(name).field("columns"), Integer.SIZE), List.of());
        }
        List<IntVector> rows = vectors(name);
        if (rows.stream().map(IntVector::size).distinct().count() != 1) {
            throw field(name).error("must have rows, all of one length");
        }
        return IntMatrix.ofRows(rows.get(0).size(), rows);
    }

    @Override
    public TreeFoldProgram program(String name) {
        ProgramField program = present(name);
        return ProgramJson.read(program.source() + ": " + program.place(), program.value());
    }
}
