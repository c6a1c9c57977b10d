package dev.treefold.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Numbers names in the order they first appear. */
final class NameIndex {
    private final Map<String, Integer> numbers = new HashMap<>();

    static NameIndex of(List<String> names) {
        NameIndex index = new NameIndex();
        names.forEach(index::add);
        return index;
    }

    /** Returns the name's number, giving it the next one if it is new. */
    int add(String name) {
        Integer known = numbers.putIfAbsent(name, numbers.size());
        return known == null ? numbers.size() - 1 : known;
    }

    OptionalInt find(String name) {
        Integer known = numbers.get(name);
        return known == null ? OptionalInt.empty() : OptionalInt.of(known);
    }
}
