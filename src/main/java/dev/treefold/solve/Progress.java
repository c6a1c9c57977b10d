package dev.treefold.solve;

import java.math.BigDecimal;

/**
 * The state of a run that has a cover. Both numbers are salesmen when the fewest are asked for, and otherwise
 * makespans in the input's units.
 */
public record Progress(BigDecimal value, BigDecimal lowerBound) {}
