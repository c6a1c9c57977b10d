package dev.treefold.search.lp;

import dev.treefold.certificate.Step;
import dev.treefold.search.model.WorkMeter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Column generation on one case. It ends as soon as it has prices that refute the case, or a fractional cover by no
 * more than the salesmen. The duals are held in a box around the best prices so far, which grows only while it stands
 * in the way of a refutation.
 */
public final class ColumnGeneration {
    private static final double MARGIN = 1e-8;
    private static final double USED = 1e-5;
    private static final double WIDEST_BOX = 0.03;
    private static final double NARROWEST_BOX = 0.0005;
    private static final int MANY_LEAVES = 50;
    private static final double GROWTH = 1.4;
    private static final int NARROW_BEAM = 64;

    private static final int DIVING_BEAM = 256;
    private static final int WIDE_BEAM = 2048;

    final NodeProblem node;
    final MasterRows rows;
    private final WorkMeter work;
    private final Simplex lp;
    private final PricingKnapsack pricing;
    private final List<int[]> columns = new ArrayList<>();
    private final double[] above;
    private double[] centre;
    private double centreBound;
    private long spent;
    private int beam = NARROW_BEAM;
    private Optional<Step.Prices> refutation = Optional.empty();

    /** What a finished LP hands to the next: columns, and prices by vertex. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed, and too frequent to copy.
    public record WarmStart(List<SubtreeColumn> columns, double[] prices) {
        public static final WarmStart NONE = new WarmStart(List.of(), new double[0]);
    }

    /** A subtree with its value in the fractional cover. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed, and too frequent to copy.
    record BasicColumn(int[] items, double value) {}

    ColumnGeneration(NodeProblem node, MasterRows rows, WarmStart warmStart, WorkMeter meter) {
        this.node = node;
        this.rows = rows;
        this.work = units -> {
            spent += units;
            meter.spend(units);
        };
        lp = new Simplex(rows.demand, work);
        pricing = new PricingKnapsack(node, work);
        centre = warmStart.prices().length == 0 ? rows.byVolume : rows.toDuals(node.toItems(warmStart.prices()));
        above = new double[rows.size];
        double box = firstBox(node);
        Arrays.setAll(above, r -> box * (rows.byVolume[r] > 0 ? rows.byVolume[r] + 0.002 : 0.3));
        rows.addExchanges(lp);
        for (SubtreeColumn column : warmStart.columns()) {
            work.spend(100L + node.tree.size / 8);
            column.items(node).ifPresent(this::add);
        }
        placeBox();
    }

    /** With many leaves to a salesman, the duals stray from the weights about as far as the subtrees overlap. */
    private static double firstBox(NodeProblem node) {
        double overlap = 1 - node.tree.total() / ((double) node.salesmen * node.budget);
        return node.tree.leaves.length < (long) MANY_LEAVES * node.salesmen
                ? WIDEST_BOX
                : Math.max(NARROWEST_BOX, Math.min(WIDEST_BOX, overlap / 5));
    }

    /** Returns prices that close the case, or nothing if it has a fractional cover or the effort is used up. */
    Optional<Step.Prices> refute(long maxWork) {
        generate(PricingKnapsack.EXACT, maxWork);
        return refutation;
    }

    /** Returns whether a quick search for subtrees finds a fractional cover. Neither answer is a proof. */
    boolean seemsFeasible() {
        return generate(DIVING_BEAM, Long.MAX_VALUE);
    }

    private boolean generate(int widestBeam, long maxWork) {
        double[] duals = new double[rows.size];
        double growth = GROWTH;
        for (int round = 0; round < 20 * rows.size + 200 && spent < maxWork; round++) {
            lp.solve();
            Arrays.setAll(duals, lp::dual);
            if (collected(duals) > node.salesmen * (1 + MARGIN)) {
                if (!addColumn(duals, widestBeam)) {
                    return false;
                }
                growth = GROWTH;
            } else if (widenBox(growth)) {
                growth = Math.min(16, growth * GROWTH);
            } else {
                break;
            }
        }
        return true;
    }

    private double collected(double[] duals) {
        double sum = 0;
        for (int r = 0; r < rows.size; r++) {
            sum += duals[r] * rows.demand[r];
        }
        return sum;
    }

    private void placeBox() {
        for (int r = 0; r < rows.size; r++) {
            lp.setPenalty(r, centre[r] + above[r]);
        }
    }

    private boolean widenBox(double growth) {
        boolean any = false;
        for (int r = 0; r < rows.size; r++) {
            if (lp.shortfall(r) > USED && above[r] < 1e4) {
                above[r] *= growth;
                any = true;
            }
        }
        placeBox();
        return any;
    }

    /** Adds a subtree that keeps these duals from refuting the case. If an exact search finds none, they do. */
    private boolean addColumn(double[] duals, int widestBeam) {
        IntegerDuals rounded = new IntegerDuals(node, rows.toPrices(duals));
        pricing.setPrices(rounded.prices);
        beam = Math.max(NARROW_BEAM, Math.min(beam, 8 * WIDE_BEAM) / 8);
        while (true) {
            Optional<PricingKnapsack.PricedSubtree> offer = pricing.dearest(rounded.allowed, beam);
            if (offer.isPresent()) {
                double price = offer.get().price() / IntegerDuals.SCALE;
                recentre(duals, price);
                add(offer.get().items());
                if (beam > NARROW_BEAM) {
                    pricing.runnersUp().forEach(this::add);
                }
                return price > 1 + MARGIN / 2;
            }
            if (!pricing.thinned() && rounded.allowed >= 0) {
                refutation = Optional.of(rounded.toStep(pricing.rate()));
            }
            if (!pricing.thinned() || beam >= widestBeam) {
                return false;
            }
            beam = beam >= WIDE_BEAM ? PricingKnapsack.EXACT : 8 * beam;
        }
    }

    private void add(int[] items) {
        work.spend(100L + rows.size + 10L * items.length);
        columns.add(items);
        rows.addTo(lp, items);
    }

    /** Scaled so that the dearest subtree costs 1, duals give a bound on the salesmen. The best are the centre. */
    private void recentre(double[] duals, double dearest) {
        double bound = collected(duals) / dearest;
        if (bound > centreBound) {
            centreBound = bound;
            centre = Arrays.stream(duals).map(dual -> dual / dearest).toArray();
        }
    }

    /** Returns the fractional cover. */
    List<BasicColumn> used() {
        List<BasicColumn> used = new ArrayList<>();
        for (int j = 0; j < columns.size(); j++) {
            if (lp.value(j) > USED) {
                used.add(new BasicColumn(columns.get(j), lp.value(j)));
            }
        }
        return used;
    }

    /** Returns the centre and the most promising columns, about two for each row. */
    WarmStart warmStart() {
        double[] reduced = new double[columns.size()];
        Arrays.setAll(reduced, lp::reducedCost);
        double[] sorted = reduced.clone();
        Arrays.sort(sorted);
        int keep = 2 * rows.size + 10;
        double cutoff = sorted.length > keep ? sorted[keep] : Double.POSITIVE_INFINITY;
        List<SubtreeColumn> kept = new ArrayList<>();
        for (int j = 0; j < reduced.length; j++) {
            if ((reduced[j] < cutoff || lp.value(j) > 0)) {
                kept.add(SubtreeColumn.of(node, columns.get(j)));
            }
        }
        double[] byItem = rows.toPrices(centre);
        double[] prices = new double[node.tree.size];
        for (int i = 0; i < node.size; i++) {
            prices[node.vertex[i]] = byItem[i];
        }
        return new WarmStart(kept, prices);
    }
}
