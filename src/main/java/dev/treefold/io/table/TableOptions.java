package dev.treefold.io.table;

import dev.treefold.io.ReadOptions;
import java.util.List;
import java.util.Optional;

/**
 * What the user says about an edge list.
 *
 * @param columns the headings of the two ends and perhaps of the weight, or none
 */
public record TableOptions(Optional<ReadOptions.DecimalMark> decimalMark, List<String> columns) {}
