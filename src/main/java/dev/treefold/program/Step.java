package dev.treefold.program;

import dev.treefold.lattice.IntVector;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An augmentation from x to x + γz.
 *
 * @param length γ
 * @param direction z
 * @param gain how far the step lowers what is being minimised
 */
public record Step(BigInteger length, List<IntVector> direction, BigInteger gain) {
    public Step {
        direction = List.copyOf(direction);
    }

    /** Returns x + γz. */
    public List<IntVector> applyTo(List<IntVector> point) {
        return IntStream.range(0, point.size())
                .mapToObj(i -> point.get(i).plus(direction.get(i).times(length)))
                .toList();
    }

    /** Returns the number of bricks that the step changes. */
    public int changedBricks() {
        return (int) direction.stream().filter(brick -> !brick.isZero()).count();
    }
}
