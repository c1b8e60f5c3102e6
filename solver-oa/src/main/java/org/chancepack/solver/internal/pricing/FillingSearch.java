package org.chancepack.solver.internal.pricing;

import java.util.Arrays;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.lp.WorkLimit;

/**
 * The depth-first search for the best filling of one knapsack in one piece of the cover. A {@link ProfitTable} bounds it,
 * and where that is exact it never turns back. The true functions judge what it finds. Belongs to one thread.
 */
final class FillingSearch {
    /** In cells: the margin of a room that is looked up, and the larger one by which the ends of a slab lie under whole cells. */
    private static final double LOOKUP = 1e-6;

    private static final double EDGE = 1e-5;

    /** Once the steps have run out, no slab is narrower than this many make up the room. */
    private static final int LAST_SLABS = 200;

    private static final int WORK_PER_STEP = 15;

    /** The true risk of a filling counts as one step for this much of its work. */
    private static final int RISK_WORK_PER_STEP = 200;

    private final Kinds kinds;
    private final ProfitTable table;
    private final double riskError;
    private final WorkLimit work;

    /** By depth: the kind that is taken, how many of it, and each row's room before them. */
    private final int[] taken;

    private final int[] counts;
    private final double[][] rooms;

    private final Choice[] choices;

    FillingSearch(Kinds kinds, ProfitTable table, double riskError, WorkLimit work) {
        this.riskError = riskError;
        this.kinds = kinds;
        this.table = table;
        this.work = work;
        taken = new int[kinds.count()];
        counts = new int[kinds.count()];
        rooms = new double[kinds.count() + 1][];
        choices = new Choice[kinds.count() + 1];
        Arrays.setAll(choices, level -> new Choice());
    }

    /** Searches within a number of steps, and returns a bound on what is left unsearched. */
    double run(Opening opening, Surrogate surrogate, Envelope envelope, Profits profits, long steps) {
        double[] room = room(0, surrogate.rows.length);
        for (int r = 0; r < room.length; r++) {
            Cover.LoadRow row = surrogate.rows[r];
            room[r] = row.envelopes()[opening.type].limit() - opening.held.sum(row.loads());
            if (room[r] < 0) return Double.NEGATIVE_INFINITY;
        }
        Run run = new Run(opening, surrogate, envelope, profits, steps);
        run.split(0, run.lastCell);
        work.spend(WORK_PER_STEP * (steps - run.steps));
        if (run.steps >= 0 || run.slabs == 1) return run.unsearched / profits.scale;
        // Where the relaxation is loose, the slabs meet the same fillings again and again, and one search of all may
        // end.
        Run whole = new Run(opening, surrogate, envelope, profits, steps);
        whole.search(0, whole.lastCell);
        work.spend(WORK_PER_STEP * (steps - whole.steps));
        return Math.min(run.unsearched, whole.unsearched) / profits.scale;
    }

    private double[] room(int depth, int rows) {
        if (rooms[depth] == null) rooms[depth] = new double[rows];
        return rooms[depth];
    }

    /** How many to take of the kind at one rank, and the state before that. The likeliest count comes first. */
    private static final class Choice {
        int rank;
        int depth;
        double room;
        double profit;
        private int first;
        private int next;
        private boolean begun;

        void begin(int itsRank, int itsDepth, double itsRoom, double itsProfit, int fitting, int likeliest) {
            rank = itsRank;
            depth = itsDepth;
            room = itsRoom;
            profit = itsProfit;
            next = fitting;
            first = likeliest;
            begun = false;
        }

        /** Returns a count that has not been tried, or a negative number. */
        int nextCount() {
            if (!begun) {
                begun = true;
                return first;
            }
            if (next == first) next--;
            return next--;
        }
    }

    /** One search. It counts in profits and in cells. */
    private final class Run {
        private final Opening opening;
        private final Surrogate surrogate;
        private final Envelope envelope;
        private final Profits profits;
        private final double held;
        private final double mostRoom;
        private final int lastCell;
        private long steps;
        private int slabs;
        private double unsearched = Double.NEGATIVE_INFINITY;

        /** The least price of the risk in the slab that is being searched. */
        private double leastLoss;

        private double slabRoom;

        /** The fewest entries of the stack that are known to overflow. */
        private int overflowing = Integer.MAX_VALUE;

        Run(Opening opening, Surrogate surrogate, Envelope envelope, Profits profits, long steps) {
            this.opening = opening;
            this.surrogate = surrogate;
            this.envelope = envelope;
            this.profits = profits;
            this.steps = steps;
            held = surrogate.load(opening.held);
            mostRoom = (envelope.limit() - held) / table.cell;
            lastCell = (int) (mostRoom + 2 * EDGE);
        }

        private double wanted() {
            return (opening.best + opening.tolerance) * profits.scale;
        }

        private double risk(double cells) {
            return envelope.risk(Math.min(envelope.limit(), held + cells * table.cell));
        }

        private double bound(int low, int high) {
            return table.best(0, high) - profits.ofRisk * risk(low - EDGE);
        }

        /** Searches the fillings whose loads lie in a slab of cells, which is halved until its risks are nearly equal. */
        void split(int low, int high) {
            double bound = bound(low, high);
            work.spend(4 * WORK_PER_STEP);
            if (bound <= Math.max(wanted(), unsearched)) return;
            int narrowest = steps < 0 ? lastCell / LAST_SLABS : 0;
            if (high - low > narrowest && profits.ofRisk * (risk(high) - risk(low) - riskError) > 0) {
                int middle = (low + high) >>> 1;
                boolean lowFirst = bound(low, middle) > bound(middle + 1, high);
                if (lowFirst) split(low, middle);
                split(middle + 1, high);
                if (!lowFirst) split(low, middle);
            } else {
                search(low, high);
            }
        }

        void search(int low, int high) {
            slabs++;
            leastLoss = profits.ofRisk * risk(low - EDGE);
            slabRoom = Math.min(mostRoom, high + 1 - EDGE);
            overflowing = Integer.MAX_VALUE;
            explore();
            if (steps < 0) unsearched = bound(low, high);
        }

        private void explore() {
            int top = advance(choices[0], 0, 0, slabRoom, 0) ? 1 : 0;
            while (top > 0 && steps >= 0) {
                Choice choice = choices[top - 1];
                int count = overflowing <= choice.depth ? -1 : choice.nextCount();
                if (count < 0) {
                    top--;
                    continue;
                }
                overflowing = Integer.MAX_VALUE;
                double room = choice.room - count * surrogate.loads[choice.rank] / table.cell;
                if (room + LOOKUP < 0) continue;
                int kind = surrogate.kinds[choice.rank];
                int depth = count == 0 ? choice.depth : take(kind, count, choice.depth);
                if (advance(choices[top], choice.rank + 1, depth, room, choice.profit + count * profits.ofKind[kind])) {
                    top++;
                }
            }
        }

        /** Goes on to the next kind of which something fits, and returns whether there is a choice to be made. */
        private boolean advance(Choice choice, int firstRank, int depth, double room, double profit) {
            int cells = (int) (room + LOOKUP);
            double loss = profits.ofRisk == 0 ? 0 : Math.max(leastLoss, profits.ofRisk * risk(slabRoom - room - EDGE));
            for (int rank = firstRank; --steps >= 0; rank++) {
                int most = table.best(rank, cells);
                if (profit + most - loss <= wanted()) return false;
                if (most == 0) {
                    consider(depth, profit);
                    return false;
                }
                int fitting = fitting(rank, depth, room);
                if (fitting == 0) continue;
                choice.begin(rank, depth, room, profit, fitting, bestCount(rank, fitting, room));
                return true;
            }
            return false;
        }

        private int fitting(int rank, int depth, double room) {
            int kind = surrogate.kinds[rank];
            if (surrogate.loads[rank] > (room + LOOKUP) * table.cell || opening.forbidden.get(kind)) return 0;
            int count = profits.available[kind];
            for (int r = 0; r < surrogate.rows.length; r++) {
                double load = surrogate.rows[r].loads()[kind];
                if (count * load > rooms[depth][r]) {
                    count = load == 0 ? count : (int) Math.max(0, rooms[depth][r] / load);
                }
            }
            return count;
        }

        private int bestCount(int rank, int fitting, double room) {
            int best = 0;
            double most = -1;
            for (int count = 0; count <= fitting; count++) {
                double left = room - count * surrogate.loads[rank] / table.cell + LOOKUP;
                if (left < 0) break;
                double profit = count * profits.ofKind[surrogate.kinds[rank]] + table.best(rank + 1, (int) left);
                if (profit < most) continue;
                most = profit;
                best = count;
            }
            work.spend(fitting);
            return best;
        }

        /** Puts some items of a kind on the stack, and returns its new depth. */
        private int take(int kind, int count, int depth) {
            taken[depth] = kind;
            counts[depth] = count;
            double[] after = room(depth + 1, surrogate.rows.length);
            for (int r = 0; r < after.length; r++) {
                after[r] = rooms[depth][r] - count * surrogate.rows[r].loads()[kind];
            }
            return depth + 1;
        }

        private void consider(int depth, double profit) {
            Contents added = Contents.of(taken, counts, depth);
            double risk = trueRisk(added);
            if (risk == Double.POSITIVE_INFINITY) {
                overflowing = depth;
                while (overflowing > 0 && steps >= 0 && trueRisk(Contents.of(taken, counts, overflowing - 1)) == risk) {
                    overflowing--;
                }
                return;
            }
            double worth = (profit - profits.ofRisk * risk) / profits.scale;
            if (worth <= opening.best) return;
            opening.best = worth;
            opening.found.add(new Opening.Filling(added, risk));
        }

        private double trueRisk(Contents added) {
            Contents all = opening.held.plus(added);
            long cost = kinds.instance.work(all.items());
            steps = work.spend(cost / 2) ? steps - cost / RISK_WORK_PER_STEP : -1;
            return kinds.risk(opening.type, all);
        }
    }
}
