package dev.treefold.vectors;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;

/**
 * A mistake that vectors are meant to catch.
 *
 * @param habit what a solver with the mistake does, to follow "A solver that"
 * @param planted such a solver, which gives no answer to an input outside its reach
 * @param draw random inputs, some of which expose it
 */
record Mistake<I>(String flag, String habit, Function<I, Optional<JsonNode>> planted, Function<Random, I> draw) {}
