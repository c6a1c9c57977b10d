package dev.treefold.program.search.mip;

import dev.treefold.program.search.mip.OutcomeTable.Variable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** Orders a leaf's variables for the dynamic program, so that the rows force the wide ones and they are never listed. */
final class VariableOrder {
    private VariableOrder() {}

    /**
     * Takes next, again and again, the variable with the fewest values once those before it are chosen.
     *
     * @param prices for inequalities, the prices that limit the slacks
     */
    static int[] of(List<Variable> variables, int above, double @Nullable [] prices, double width) {
        int count = variables.size();
        int[] order = IntStream.range(0, count).toArray();
        double[] span = variables.stream()
                .mapToDouble(x -> Math.min(1e13, x.high(width) - x.low(width)))
                .toArray();
        int rows = count == 0 ? 0 : variables.get(0).column().length;
        double[] open = new double[rows];
        for (int row = above; row < rows; row++) {
            open[row] = prices == null ? 0 : Math.min(1e13, Math.floor(width / Math.abs(prices[row])));
            for (int j = 0; j < count; j++) {
                open[row] += span[j] * Math.abs(variables.get(j).column()[row]);
            }
        }
        for (int i = 0; i < count; i++) {
            int best = i;
            double fewest = Double.POSITIVE_INFINITY;
            for (int k = i; k < count && fewest > 0; k++) {
                double[] column = variables.get(order[k]).column();
                double values = span[order[k]];
                for (int row = above; row < rows; row++) {
                    values = column[row] == 0
                            ? values
                            : Math.min(values, open[row] / Math.abs(column[row]) - span[order[k]]);
                }
                if (values < fewest) {
                    best = k;
                    fewest = values;
                }
            }
            ArrayUtils.swap(order, i, best);
            for (int row = above; row < rows; row++) {
                open[row] -= span[order[i]] * Math.abs(variables.get(order[i]).column()[row]);
            }
        }
        return order;
    }
}
