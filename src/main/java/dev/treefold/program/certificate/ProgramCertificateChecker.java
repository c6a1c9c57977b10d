package dev.treefold.program.certificate;

import dev.treefold.lattice.IntMatrix;
import dev.treefold.lattice.IntVector;
import dev.treefold.limit.Limit;
import dev.treefold.limit.LimitReachedException;
import dev.treefold.program.Assembly;
import dev.treefold.program.Brick;
import dev.treefold.program.Interval;
import dev.treefold.program.Node;
import dev.treefold.program.ProgramBuilder;
import dev.treefold.program.TreeFoldProgram;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks a certificate against a program in exact integers. spec/program-certificates.md defines the rules. */
public final class ProgramCertificateChecker {
    /** The most levels of a program, since the checker recurses on them and must fit a thread's usual stack. */
    public static final int MAX_LEVELS = 150;

    /** The work that {@code verify} allows a certificate. */
    public static final long MAX_WORK = 400_000_000;

    private final TreeFoldProgram program;
    private final ProgramCertificate certificate;
    private final Limit limit;
    private final Interval[][] bounds;
    private final List<List<Integer>> children = new ArrayList<>();
    private final List<IntVector> prices = new ArrayList<>();
    private int next;

    private ProgramCertificateChecker(TreeFoldProgram program, ProgramCertificate certificate, Limit limit) {
        this.program = program;
        this.certificate = certificate;
        this.limit = limit;
        bounds = ImpliedBounds.of(program, limit);
        int[] latest = new int[program.blocks().size()];
        for (Node node : program.nodes()) {
            latest[node.depth()] = children.size();
            if (node.depth() > 0) {
                children.get(latest[node.depth() - 1]).add(children.size());
            }
            children.add(new ArrayList<>());
        }
    }

    /**
     * Returns why a certificate of a lower bound or of infeasibility fails, or nothing if it proves its claim.
     *
     * @throws LimitReachedException if it is too costly to check, which says nothing of its claim
     */
    public static Optional<String> check(TreeFoldProgram program, ProgramCertificate certificate, Limit limit) {
        try {
            if (certificate.kind() == ProgramCertificate.Kind.UNBOUNDED) {
                return Optional.of("unboundedness is proved by a point and a ray, not by steps");
            }
            Optional<BigInteger> proved = provedBound(program, certificate, limit);
            if (certificate.kind() == ProgramCertificate.Kind.INFEASIBLE) {
                return proved.filter(least -> least.signum() <= 0)
                        .map(least -> "the steps do not rule out every point");
            }
            return proved.filter(least -> least.compareTo(certificate.bound()) < 0)
                    .map(least -> "the steps prove a bound of " + least + ", not " + certificate.bound());
        } catch (IllegalArgumentException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /**
     * Returns the bound that the steps prove, whatever is claimed, or nothing if they show that there is no point. At
     * scale 0 it bounds the objective 0.
     *
     * @throws IllegalArgumentException if a step breaks a rule
     * @throws LimitReachedException if it is too costly to check
     */
    public static Optional<BigInteger> provedBound(
            TreeFoldProgram program, ProgramCertificate certificate, Limit limit) {
        if (program.blocks().size() > MAX_LEVELS) {
            throw new LimitReachedException("the checker takes at most " + MAX_LEVELS + " levels");
        }
        ProgramCertificateChecker checker = new ProgramCertificateChecker(program, certificate, limit);
        Optional<BigInteger> least = checker.table(0, 0).least();
        checker.require(
                checker.next == certificate.steps().size(), checker.next, "the proof has ended before this step");
        if (certificate.scale().signum() == 0) {
            return least;
        }
        // Every point's cost is a multiple of the costs' greatest common divisor.
        BigInteger unit = program.bricks().stream()
                .flatMap(brick -> IntStream.range(0, brick.cost().size()).mapToObj(brick.cost()::get))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE);
        return least.map(cost -> Ranges.floor(cost.negate(), certificate.scale().multiply(unit))
                .negate()
                .multiply(unit));
    }

    /** Returns why a direction is not a ray of negative cost, which any feasible point could follow for ever. */
    public static Optional<String> checkRay(TreeFoldProgram program, List<IntVector> ray) {
        Optional<BigInteger> zero = Optional.of(BigInteger.ZERO);
        ProgramBuilder cone = TreeFoldProgram.withBlocks(program.blocks()).sense(program.sense());
        for (Node node : program.nodes()) {
            IntVector rhs = IntVector.zero(node.rhs().size());
            if (program.isLeaf(node)) {
                Brick brick = program.bricks().get(node.from());
                List<Interval> signs = brick.bounds().stream()
                        .map(bound -> new Interval(
                                bound.lower().flatMap(any -> zero),
                                bound.upper().flatMap(any -> zero)))
                        .toList();
                cone.leaf(rhs, new Brick(brick.cost(), signs), program.blocksOf(node.from()));
            } else {
                cone.node(node.depth(), rhs);
            }
        }
        return cone.build()
                .violation(ray)
                .map(reason -> "with every bound and right-hand side at 0, " + reason)
                .or(() -> Optional.of("its cost is not negative")
                        .filter(any -> program.objective(ray).signum() >= 0));
    }

    /**
     * Reads the proof for a node.
     *
     * @param listedFrom the depth of the highest ancestor whose rows the table lists; no one reads those above it
     */
    private CostTable table(int v, int listedFrom) {
        CostTable union = CostTable.NO_POINT;
        Deque<OpenSplit> open = new ArrayDeque<>();
        do {
            int at = next++;
            require(at < certificate.steps().size(), at, "is missing");
            Optional<CostTable> closed = certificate
                    .steps()
                    .get(at)
                    .match(
                            step -> Optional.of(priced(step, at, v, listedFrom)),
                            step -> enter(step, at, v, open),
                            step -> Optional.of(lattice(step, at, v)));
            if (closed.isPresent()) {
                union = union.or(closed.get());
                limit.spend(1L + union.listed().size());
                leave(open);
            }
        } while (!open.isEmpty());
        return union;
    }

    /** A split whose sides are not both closed, with the bounds that its variable had before it. */
    private record OpenSplit(ProofStep.Split split, Interval before, boolean onSecondSide) {}

    private Optional<CostTable> enter(ProofStep.Split split, int at, int v, Deque<OpenSplit> open) {
        Node node = program.nodes().get(v);
        require(node.from() <= split.brick() && split.brick() < node.to(), at, "its brick is not below the node");
        require(
                0 <= split.variable() && split.variable() < bounds[split.brick()].length,
                at,
                "the brick has no such variable");
        Interval before = bounds[split.brick()][split.variable()];
        open.push(new OpenSplit(split, before, false));
        bounds[split.brick()][split.variable()] =
                Ranges.meet(before, new Interval(Optional.empty(), Optional.of(split.atMost())));
        return Optional.empty();
    }

    /** Undoes the splits that are done, and turns to the second side of the latest one that is not. */
    private void leave(Deque<OpenSplit> open) {
        while (!open.isEmpty()) {
            OpenSplit latest = open.pop();
            ProofStep.Split split = latest.split();
            bounds[split.brick()][split.variable()] = latest.before();
            if (!latest.onSecondSide()) {
                open.push(new OpenSplit(split, latest.before(), true));
                Interval above = new Interval(Optional.of(split.atMost().add(BigInteger.ONE)), Optional.empty());
                bounds[split.brick()][split.variable()] = Ranges.meet(latest.before(), above);
                return;
            }
        }
    }

    private CostTable priced(ProofStep.Prices step, int at, int v, int listedFrom) {
        Node node = program.nodes().get(v);
        require(step.prices().size() == node.rhs().size(), at, "it needs one price for each of the node's rows");
        int from = step.width().signum() == 0 ? node.depth() + 1 : listedFrom;
        prices.add(step.prices());
        List<CostTable> tables = new ArrayList<>();
        for (int child : children.get(v)) {
            tables.add(table(child, from));
        }
        List<Summand> summands = program.isLeaf(node) ? variables(node.from(), from) : new ArrayList<>();
        prices.remove(node.depth());
        if (tables.contains(CostTable.NO_POINT)
                || (program.isLeaf(node) && Arrays.stream(bounds[node.from()]).anyMatch(Interval::isEmpty))) {
            return CostTable.NO_POINT;
        }
        // What a child leaves unlisted is unlisted here too.
        BigInteger width = step.width();
        for (CostTable table : tables) {
            BigInteger least = table.least().orElseThrow();
            width = width.min(table.threshold().orElseThrow().subtract(least));
            summands.add(new Summand.Child(
                    least,
                    table.listed().entrySet().stream()
                            .sorted(Map.Entry.comparingByValue())
                            .toList()));
        }
        int above = IntStream.range(from, node.depth())
                .map(depth -> program.blocks().get(depth).rows())
                .sum();
        List<Summand> all = ordered(summands, step.order(), at);
        all.addAll(slacks(step.prices(), above));
        BigInteger least = step.prices().dot(node.rhs());
        for (Summand summand : all) {
            require(
                    !(summand instanceof Summand.Variable x)
                            || x.cost().signum() == 0
                            || x.bounds().end(x.cost().negate()).isPresent(),
                    at,
                    "at these prices a variable or a slack lowers the cost without end");
            least = least.add(summand.least());
        }
        Map<IntVector, BigInteger> listed =
                width.signum() == 0 ? new HashMap<>() : Convolution.of(all, above, node.rhs(), width, limit);
        BigInteger base = least;
        listed.replaceAll((sums, excess) -> base.add(excess));
        return new CostTable(Optional.of(base.add(width)), listed);
    }

    private List<Summand> variables(int brick, int listedFrom) {
        List<IntMatrix> blocks = program.blocksOf(brick);
        List<Summand> variables = new ArrayList<>();
        for (int j = 0; j < bounds[brick].length; j++) {
            int column = j;
            BigInteger cost = program.bricks().get(brick).cost().get(j).multiply(certificate.scale());
            variables.add(new Summand.Variable(
                    cost.subtract(charge(prices, blocks, j)),
                    bounds[brick][j],
                    () -> Assembly.join(blocks.stream()
                            .skip(listedFrom)
                            .map(block -> block.column(column))
                            .toList())));
        }
        return variables;
    }

    /** Returns the product of a column with the prices of its rows, which are given for the last so many blocks. */
    private BigInteger charge(List<IntVector> prices, List<IntMatrix> blocks, int column) {
        BigInteger sum = BigInteger.ZERO;
        for (int k = 0; k < prices.size(); k++) {
            IntMatrix block = blocks.get(blocks.size() - prices.size() + k);
            limit.spend(1L + block.rows());
            sum = sum.add(prices.get(k).dot(block.column(column)));
        }
        return sum;
    }

    private List<Summand> slacks(IntVector rowPrices, int above) {
        int rows = program.sense() == TreeFoldProgram.Sense.AT_MOST ? rowPrices.size() : 0;
        return IntStream.range(0, rows)
                .<Summand>mapToObj(row -> new Summand.Variable(
                        rowPrices.get(row).negate(),
                        Interval.atLeast(0),
                        () -> IntVector.generate(
                                above + rows, k -> k == above + row ? BigInteger.ONE : BigInteger.ZERO)))
                .toList();
    }

    private List<Summand> ordered(List<Summand> summands, List<Integer> order, int at) {
        List<Integer> each = IntStream.range(0, summands.size()).boxed().toList();
        require(
                order.isEmpty() || order.stream().sorted().toList().equals(each),
                at,
                "its order must name each child or variable once");
        return new ArrayList<>(
                (order.isEmpty() ? each : order).stream().map(summands::get).toList());
    }

    private CostTable lattice(ProofStep.Lattice step, int at, int v) {
        require(program.sense() == TreeFoldProgram.Sense.EQUAL, at, "the lattice rule is for equations");
        int top = program.nodes().get(v).depth();
        List<IntVector> path = new ArrayList<>();
        BigInteger rest = BigInteger.ZERO;
        int k = 0;
        for (;
                v + k < program.nodes().size()
                        && (k == 0 || program.nodes().get(v + k).depth() > top);
                k++) {
            Node node = program.nodes().get(v + k);
            require(
                    k < step.multipliers().size()
                            && step.multipliers().get(k).size() == node.rhs().size(),
                    at,
                    "it needs a multiplier for each row at and below the node");
            path.subList(node.depth() - top, path.size()).clear();
            path.add(step.multipliers().get(k));
            rest = rest.add(step.multipliers().get(k).dot(node.rhs()));
            for (int j = 0; program.isLeaf(node) && j < bounds[node.from()].length; j++) {
                BigInteger factor = charge(path, program.blocksOf(node.from()), j);
                Interval range = bounds[node.from()][j];
                boolean fixed = range.isFinite() && range.lower().equals(range.upper());
                require(
                        fixed || factor.mod(step.modulus()).signum() == 0,
                        at,
                        "a variable's coefficient is no multiple of the modulus");
                rest = fixed ? rest.subtract(factor.multiply(range.lower().orElseThrow())) : rest;
            }
        }
        require(k == step.multipliers().size(), at, "it has more multipliers than there are nodes");
        require(rest.mod(step.modulus()).signum() != 0, at, "the right-hand side is a multiple of the modulus");
        return CostTable.NO_POINT;
    }

    private void require(boolean holds, int step, String reason) {
        if (!holds) {
            throw new IllegalArgumentException("step " + step + ": " + reason);
        }
    }
}
