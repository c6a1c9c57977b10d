package dev.treefold.io.matrix;

import dev.treefold.io.InputException;
import dev.treefold.io.MatrixFormat;
import dev.treefold.io.Text;
import dev.treefold.lattice.Box;
import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.system.HomogeneousSystem;
import java.io.File;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/** A 4ti2 project: a matrix or a lattice, and the files beside it that restrict the variables. See spec/graver.md. */
public final class Project {
    private static final List<String> EXTENSIONS = List.of(".mat", ".lat", ".sign", ".lb", ".ub", ".rel");

    private final String name;
    private final boolean hilbert;
    private final Function<String, Text> reader;
    private final Consumer<String> warnings;
    private final List<String> used = new ArrayList<>();

    private Project(String given, boolean hilbert, Function<String, Text> reader, Consumer<String> warnings) {
        boolean extended =
                EXTENSIONS.stream().anyMatch(given::endsWith) && !exists(given + ".mat") && !exists(given + ".lat");
        this.name = extended ? StringUtils.substringBeforeLast(given, ".") : given;
        this.hilbert = hilbert;
        this.reader = reader;
        this.warnings = warnings;
    }

    /** A project's system, and the files that it came from. */
    public record Loaded(HomogeneousSystem system, List<String> files) {}

    /**
     * Reads a project that is named by one of its files, or without an extension.
     *
     * @param hilbert whether the variables are non-negative by default and the rows may be inequalities
     */
    public static Loaded load(String given, boolean hilbert, Function<String, Text> reader, Consumer<String> warnings) {
        Project project = new Project(given, hilbert, reader, warnings);
        return new Loaded(project.system(project.mainFile(given)), List.copyOf(project.used));
    }

    /** Returns the system of a matrix with no other files. */
    public static HomogeneousSystem plain(IntMatrix matrix, boolean hilbert) {
        int width = matrix.columns();
        return new HomogeneousSystem(
                matrix, false, hilbert ? Box.nonNegative(width) : Box.everything(width), Set.of(), width);
    }

    private static boolean exists(String file) {
        return new File(file).exists() && !new File(file).isDirectory();
    }

    private String mainFile(String given) {
        List<String> found =
                Stream.of(name + ".mat", name + ".lat").filter(Project::exists).toList();
        if (given.equals(name) ? exists(given) : Strings.CS.endsWithAny(given, ".mat", ".lat")) {
            found.stream()
                    .filter(other -> !other.equals(given) && exists(given))
                    .forEach(other -> warnings.accept(other + " is not used, since " + given + " was named"));
            return given;
        }
        if (found.size() != 1) {
            throw new InputException(
                    given,
                    found.isEmpty()
                            ? "there is no such file, nor " + name + ".mat or " + name + ".lat"
                            : "there are both a .mat and a .lat file; name one in full");
        }
        return found.get(0);
    }

    private Text read(String file) {
        used.add(file);
        return reader.apply(file);
    }

    private Optional<RowFile> row(String extension, int length, String each) {
        return Optional.of(name + extension)
                .filter(Project::exists)
                .map(file -> RowFile.read(read(file), length, each));
    }

    private void refuse(String extension, String cause) {
        if (exists(name + extension)) {
            throw new InputException(name + extension, cause + ", here as in 4ti2");
        }
    }

    private HomogeneousSystem system(String mainFile) {
        boolean lattice = mainFile.endsWith(".lat");
        IntMatrix matrix = MatrixFormat.read(read(mainFile));
        if (hilbert) {
            refuse(".lb", "hilbert takes no .lb file");
            refuse(".rhs", "hilbert takes no .rhs file");
        } else if (exists(name + ".rhs")) {
            warnings.accept(name + ".rhs is not used, since a Graver basis does not depend on the right-hand side");
        }
        if (lattice || !hilbert) {
            refuse(
                    ".rel",
                    lattice
                            ? "a lattice takes no .rel file"
                            : "graver takes equations only and no .rel file, so add a slack column for each inequality");
        }
        HomogeneousSystem system = bounded(matrix, lattice);
        return row(".rel", matrix.rows(), "row")
                .map(file -> system.withRelations(IntStream.range(0, matrix.rows())
                        .mapToObj(file::relation)
                        .toList()))
                .orElse(system);
    }

    private HomogeneousSystem bounded(IntMatrix matrix, boolean lattice) {
        int width = matrix.columns();
        Optional<RowFile> signFile = row(".sign", width, "column");
        List<Integer> signs = IntStream.range(0, width)
                .mapToObj(j -> signFile.map(file -> file.sign(j)).orElse(hilbert ? 1 : 2))
                .toList();
        if (hilbert && signs.contains(2)) {
            throw signFile.orElseThrow().error(signs.indexOf(2), "asks for both signs, which only graver takes");
        }
        Set<Integer> free =
                IntStream.range(0, width).filter(j -> signs.get(j) == 0).boxed().collect(Collectors.toSet());
        return new HomogeneousSystem(
                matrix, lattice, new Box(bounds(".lb", -1, signs), bounds(".ub", 1, signs)), free, width);
    }

    /** A file of bounds replaces what the signs say of its side of 0. */
    private List<Optional<BigInteger>> bounds(String extension, int side, List<Integer> signs) {
        Optional<RowFile> file = row(extension, signs.size(), "column");
        List<Optional<BigInteger>> bounds = new ArrayList<>();
        for (int j = 0; j < signs.size(); j++) {
            Optional<BigInteger> bySign = signs.get(j) == -side ? Optional.of(BigInteger.ZERO) : Optional.empty();
            Optional<BigInteger> bound = file.isPresent() ? file.get().bound(j, side) : bySign;
            if (signs.get(j) == 0 ? bound.isPresent() : bySign.isPresent() && !bound.equals(bySign)) {
                warnings.accept(name + extension + ": entry " + (j + 1)
                        + (signs.get(j) == 0
                                ? " is ignored, since the variable is free"
                                : " overrides the variable's sign")
                        + ", as in 4ti2");
            }
            bounds.add(bound);
        }
        return bounds;
    }
}
