package dev.treefold.lattice.lift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.treefold.lattice.Matrices;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class VectorIndexTest {
    /** Small magnitudes, and those on both sides of the table's end. */
    private static final long[] ENTRIES = {0, 0, 1, -1, 2, -2, 63, -63, 64, -64, 65, -65, 1000, -1000};

    @Property(tries = 50)
    void findsExactlyTheConformingVectors(@ForAll long seed) {
        Random random = new Random(seed);
        VectorIndex block = new VectorIndex(2, 0);
        long[] z = vector(random, 2);
        long expected = 0;
        for (int i = 0; i < Long.SIZE; i++) {
            assertThat(block.isFull()).isFalse();
            long[] w = vector(random, 2);
            block.add(w);
            expected |= Matrices.conforms(w, z) ? 1L << i : 0;
            assertThat(block.conformingTo(z)).isEqualTo(expected);
        }
        assertThat(block.isFull()).isTrue();
    }

    @Property(tries = 100)
    void theSieveLeavesExactlyThePartnersThatNoLessonReduces(@ForAll long seed) {
        Random random = new Random(seed);
        long[] u = vector(random, 3);
        VectorIndex block = new VectorIndex(3, 0);
        List<long[]> sums = new ArrayList<>();
        long left = 0;
        for (int i = 0; i < Long.SIZE; i++) {
            long[] v = vector(random, 3);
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

    private static long[] vector(Random random, int size) {
        return random.ints(size, 0, ENTRIES.length).mapToLong(i -> ENTRIES[i]).toArray();
    }
}
