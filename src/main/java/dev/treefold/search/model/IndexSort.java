package dev.treefold.search.model;

/** A stable sort of indices by a key, without boxing. */
public final class IndexSort {
    private static final int SHORT = 12;

    private IndexSort() {}

    public static void descending(int[] items, int from, int to, long[] key) {
        sort(items, from, to, key, to - from > SHORT ? new int[(to - from) / 2 + 1] : items);
    }

    private static void sort(int[] items, int from, int to, long[] key, int[] spare) {
        if (to - from <= SHORT) {
            for (int i = from + 1; i < to; i++) {
                int item = items[i];
                int j = i;
                for (; j > from && key[items[j - 1]] < key[item]; j--) {
                    items[j] = items[j - 1];
                }
                items[j] = item;
            }
            return;
        }
        int middle = (from + to) >>> 1;
        sort(items, from, middle, key, spare);
        sort(items, middle, to, key, spare);
        System.arraycopy(items, from, spare, 0, middle - from);
        for (int left = 0, right = middle, out = from; left < middle - from; ) {
            items[out++] = right < to && key[items[right]] > key[spare[left]] ? items[right++] : spare[left++];
        }
    }
}
