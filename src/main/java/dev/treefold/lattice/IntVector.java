package dev.treefold.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An immutable vector of integers of any size, ordered lexicographically. */
public final class IntVector implements Comparable<IntVector> {
    private final BigInteger[] entries;

    private IntVector(BigInteger[] entries) {
        this.entries = entries;
    }

    /** Returns the vector with these entries. */
    public static IntVector of(long... entries) {
        return generate(entries.length, i -> BigInteger.valueOf(entries[i]));
    }

    /** Returns the vector with these entries. */
    public static IntVector of(List<BigInteger> entries) {
        return generate(entries.size(), entries::get);
    }

    /** Returns the vector whose entry i is {@code entry.apply(i)}. */
    public static IntVector generate(int size, IntFunction<BigInteger> entry) {
        BigInteger[] entries = new BigInteger[size];
        for (int i = 0; i < size; i++) {
            entries[i] = Objects.requireNonNull(entry.apply(i));
        }
        return new IntVector(entries);
    }

    /** Returns a vector of zeros. */
    public static IntVector zero(int size) {
        return generate(size, i -> BigInteger.ZERO);
    }

    public int size() {
        return entries.length;
    }

    public BigInteger get(int index) {
        return entries[index];
    }

    public IntVector plus(IntVector other) {
        requireSameSize(other);
        return generate(size(), i -> entries[i].add(other.entries[i]));
    }

    public IntVector minus(IntVector other) {
        requireSameSize(other);
        return generate(size(), i -> entries[i].subtract(other.entries[i]));
    }

    public IntVector negate() {
        return generate(size(), i -> entries[i].negate());
    }

    public IntVector times(BigInteger factor) {
        return generate(size(), i -> entries[i].multiply(factor));
    }

    public IntVector times(long factor) {
        return times(BigInteger.valueOf(factor));
    }

    public BigInteger dot(IntVector other) {
        requireSameSize(other);
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < entries.length; i++) {
            sum = sum.add(entries[i].multiply(other.entries[i]));
        }
        return sum;
    }

    public boolean isZero() {
        return lead() == size();
    }

    /** Returns whether this ⊑ other: each entry is 0, or has the sign of the other's and is no larger in magnitude. */
    public boolean conforms(IntVector other) {
        requireSameSize(other);
        for (int i = 0; i < entries.length; i++) {
            if (entries[i].signum() * entries[i].compareTo(other.entries[i]) > 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns the index of the first nonzero entry, or the size if there is none. */
    int lead() {
        int i = 0;
        while (i < entries.length && entries[i].signum() == 0) {
            i++;
        }
        return i;
    }

    /** Returns the entries from one index up to, and not including, another. */
    IntVector slice(int from, int to) {
        return new IntVector(Arrays.copyOfRange(entries, from, to));
    }

    private void requireSameSize(IntVector other) {
        if (size() != other.size()) {
            throw new IllegalArgumentException("the vectors differ in size: " + size() + " and " + other.size());
        }
    }

    @Override
    public int compareTo(IntVector other) {
        return Arrays.compare(entries, other.entries);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IntVector vector && Arrays.equals(entries, vector.entries);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(entries);
    }

    @Override
    public String toString() {
        return Arrays.toString(entries);
    }
}
