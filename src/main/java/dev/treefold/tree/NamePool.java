package dev.treefold.tree;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;

/** Numbers names as they first appear. All their text is in one buffer, so millions cost the collector nothing. */
final class NamePool {
    private final StringBuilder text = new StringBuilder();

    /** Name i is the text from {@code starts[i]} up to {@code starts[i + 1]}. */
    private int[] starts = new int[16];

    /** An open hash table, at most half full. A used slot holds a name's hash above its number plus one. */
    private long[] slots = new long[32];

    private int size;

    int size() {
        return size;
    }

    String name(int number) {
        return text.substring(starts[number], starts[number + 1]);
    }

    /** Returns the name's number, or -1. */
    int find(String name) {
        return (int) slots[slot(name, hash(name))] - 1;
    }

    /** Returns the name's number, giving it the next one if it is new. */
    int add(String name) {
        int hash = hash(name);
        int slot = slot(name, hash);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        if (size + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        starts[++size] = text.append(name).length();
        slots[slot] = (long) hash << 32 | size;
        if (2 * size > slots.length) {
            grow();
        }
        return size - 1;
    }

    /** Returns the names with these numbers, as a list that later additions leave alone. */
    List<String> inOrder(int[] numbers) {
        return new Names(text.toString(), Arrays.copyOf(starts, size + 1), numbers);
    }

    private int slot(String name, int hash) {
        int slot = hash & (slots.length - 1);
        while (slots[slot] != 0 && !((int) (slots[slot] >> 32) == hash && spells((int) slots[slot] - 1, name))) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private boolean spells(int number, String name) {
        int start = starts[number];
        boolean same = starts[number + 1] - start == name.length();
        for (int i = 0; same && i < name.length(); i++) {
            same = text.charAt(start + i) == name.charAt(i);
        }
        return same;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >> 32) & (slots.length - 1);
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }

    /** {@link String#hashCode} collides on short everyday names, which an open table cannot afford. */
    private static int hash(String name) {
        long hash = name.length();
        for (int i = 0; i < name.length(); i++) {
            hash = (hash ^ name.charAt(i) ^ (hash >>> 29)) * 0x9E3779B97F4A7C15L;
        }
        return (int) (hash >>> 32);
    }

    private static final class Names extends AbstractList<String> {
        private final String text;
        private final int[] starts;
        private final int[] numbers;

        Names(String text, int[] starts, int[] numbers) {
            this.text = text;
            this.starts = starts;
            this.numbers = numbers;
        }

        @Override
        public String get(int index) {
            return text.substring(starts[numbers[index]], starts[numbers[index] + 1]);
        }

        @Override
        public int size() {
            return numbers.length;
        }
    }
}
