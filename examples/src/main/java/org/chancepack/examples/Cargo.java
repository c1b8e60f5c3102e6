package org.chancepack.examples;

import static org.chancepack.solver.Size.mean;
import static org.chancepack.solver.Size.meanAndSd;

import java.util.Locale;
import java.util.Map;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Result;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Solver;

/**
 * The made-up flight of cargo.json. Shipments seldom arrive at the weight and volume that were booked, and each must go
 * whole into one of three holds. The mail must fly, and the vaccines need dry ice, which cannot fly with live chicks.
 */
public final class Cargo {
    private Cargo() {}

    /** Prints which bookings to accept, and the hold for each. */
    public static void main(String[] arguments) {
        Problem flight = Problem.builder()
                .probability(0.95)
                .resource("kg", Distribution.normal())
                .resource("m3", Distribution.gamma(0.05))
                .knapsack("forward", Map.of("kg", 6000, "m3", 32))
                .knapsack("aft", Map.of("kg", 4500, "m3", 26))
                .knapsack("bulk", Map.of("kg", 1400, "m3", 9))
                .item("machine parts", 5200, meanAndSd(2600, 80), mean(6))
                .item("cut flowers", 4300, meanAndSd(1300, 190), mean(13))
                .item("salmon", 4900, meanAndSd(2100, 240), mean(8))
                .item("vaccines", 3800, meanAndSd(650, 30), mean(4))
                .item("dry ice", -300, meanAndSd(200, 20), mean(0.5))
                .item("day-old chicks", 2900, meanAndSd(500, 40), mean(6))
                .item("phones", 6100, meanAndSd(1700, 50), mean(9))
                .item("garments", 3100, meanAndSd(1400, 160), mean(12))
                .item("mail", 1900, meanAndSd(800, 220), mean(5))
                .item("parcels", 4400, meanAndSd(1500, 330), mean(11))
                .item("wine", 2700, meanAndSd(1800, 40), mean(4))
                .item("mangoes", 2500, meanAndSd(1600, 180), mean(6))
                .rule(Rule.include("mail"))
                .rule(Rule.requires("vaccines", "dry ice"))
                .rule(Rule.count(0, 1, "dry ice", "day-old chicks"))
                .build();

        Result result = Solver.standard().solve(flight);
        Selection load = result.selection().orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "%s: revenue %.0f, and every hold fits with probability %.6f%n",
                result.status(),
                load.value(),
                load.probability());
        for (String shipment : load.items()) {
            System.out.println("  " + shipment + ": " + load.placement().get(shipment));
        }
    }
}
