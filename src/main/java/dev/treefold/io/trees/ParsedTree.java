package dev.treefold.io.trees;

import dev.treefold.tree.Question;
import java.util.Optional;

/** What a reader has found: the edges, and the root and the question if the file states them. */
public record ParsedTree(ParsedEdges edges, Optional<String> root, Optional<Question> question) {}
