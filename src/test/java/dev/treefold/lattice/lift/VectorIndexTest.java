package dev.treefold.lattice.lift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.lattice.Matrices;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class VectorIndexTest {
    /** Small magnitudes, and those on both sides of the table's end. */
    private static final Arbitrary<Long> ENTRIES =
            Arbitraries.of(0L, 0L, 1L, -1L, 2L, -2L, 63L, -63L, 64L, -64L, 65L, -65L, 1000L, -1000L);

    @Provide
    Arbitrary<long[]> pair() {
        return ENTRIES.array(long[].class).ofSize(2);
    }

    @Provide
    Arbitrary<long[]> triple() {
        return ENTRIES.array(long[].class).ofSize(3);
    }

    @Property(tries = 50)
    void findsExactlyTheConformingVectors(@ForAll("pair") long[] z, @ForAll("pairs") List<long[]> vectors) {
        VectorIndex block = new VectorIndex(2, 0);
        long expected = 0;
        for (int i = 0; i < Long.SIZE; i++) {
            assertThat(block.isFull()).isFalse();
            long[] w = vectors.get(i);
            block.add(w);
            expected |= Matrices.conforms(w, z) ? 1L << i : 0;
            assertThat(block.conformingTo(z)).isEqualTo(expected);
        }
        assertThat(block.isFull()).isTrue();
    }

    @Property(tries = 100)
    void theSieveLeavesExactlyThePartnersThatNoLessonReduces(
            @ForAll("triple") long[] u, @ForAll("triples") List<long[]> vectors) {
        VectorIndex block = new VectorIndex(3, 0);
        List<long[]> sums = new ArrayList<>();
        long left = 0;
        for (int i = 0; i < Long.SIZE; i++) {
            long[] v = vectors.get(i);
            block.add(v);
            sums.add(new long[] {u[0] + v[0], u[1] + v[1], u[2] + v[2]});
            left |= u[0] * v[0] >= 0 && u[1] * v[1] >= 0 ? 1L << i : 0;
        }
        PairSieve sieve = new PairSieve(2);
        sieve.start(u);
        long compatible = left;
        assertThat(sieve.compatible(block)).isEqualTo(compatible);
        while (left != 0) {
            long before = left;
            long[] w = sums.get(Long.numberOfTrailingZeros(left));
            sieve.learn(w);
            for (int i = 0; i < Long.SIZE; i++) {
                left &= Matrices.conforms(w, sums.get(i)) ? ~(1L << i) : -1L;
            }
            assertThat(sieve.sift(block, before, sieve.rules() - 1)).isEqualTo(left);
            assertThat(sieve.sift(block, compatible, 0)).isEqualTo(left);
        }
    }

    @Provide
    Arbitrary<List<long[]>> pairs() {
        return pair().list().ofSize(Long.SIZE);
    }

    @Provide
    Arbitrary<List<long[]>> triples() {
        return triple().list().ofSize(Long.SIZE);
    }
}
