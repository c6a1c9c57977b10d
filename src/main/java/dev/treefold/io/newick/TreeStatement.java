package dev.treefold.io.newick;

import java.util.Map;

/**
 * Where one of a file's trees begins.
 *
 * @param name its name, or nothing
 * @param taxa the leaves' names, by the tokens that stand for them in the tree
 */
record TreeStatement(String name, int offset, Map<String, String> taxa) {}
