package org.chancepack.verification.performance;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** A random problem of any size. With no knapsacks the resources have capacities of their own. */
record Generated(int items, int resources, int rules, int knapsacks) {

    private static final int LARGEST_SIZE = 1000;
    private static final int LARGEST_PREMIUM = 500;
    private static final int ITEMS_PER_PLACE = 4;
    private static final List<String> FAMILIES =
            List.of("\"gamma\", \"scale\": 0.075", "\"normal\", \"varianceToMean\": 0.075", "\"poisson\"", "\"fixed\"");

    String describe() {
        return items + " items, " + resources + " resources" + (rules == 0 ? "" : ", " + rules + " rules")
                + (knapsacks == 0 ? "" : ", " + knapsacks + " knapsacks");
    }

    void write(Writer out) throws IOException {
        Random random = new Random(1);
        long capacity = (long) items * LARGEST_SIZE / 2 / ITEMS_PER_PLACE / Math.max(1, knapsacks);
        StringJoiner resourceList = new StringJoiner(",\n", "[", "]");
        StringJoiner capacities = new StringJoiner(", ", "{", "}");
        for (int r = 0; r < resources; r++) {
            String own = knapsacks == 0 ? ", \"capacity\": " + capacity : "";
            resourceList.add(
                    "{\"name\": \"r" + r + "\", \"distribution\": " + FAMILIES.get(r % FAMILIES.size()) + own + "}");
            capacities.add("\"r" + r + "\": " + capacity);
        }
        StringJoiner knapsackList = new StringJoiner(",\n", "[", "]");
        for (int k = 0; k < knapsacks; k++) {
            knapsackList.add("{\"name\": \"k" + k + "\", \"capacities\": " + capacities + "}");
        }
        out.write("{\"probability\": 0.9,\n\"resources\": " + resourceList + ",\n\"knapsacks\": " + knapsackList);
        out.write(",\n\"items\": [");
        for (int j = 0; j < items; j++) out.write((j == 0 ? "" : ",\n") + item(j, random));
        out.write("],\n\"rules\": [");
        for (int i = 0; i < rules; i++) out.write((i == 0 ? "" : ",\n") + rule(i, random));
        out.write("]}\n");
    }

    private String item(int index, Random random) {
        StringJoiner sizes = new StringJoiner(", ", "{", "}");
        int total = 0;
        for (int r = 0; r < resources; r++) {
            int size = 1 + random.nextInt(LARGEST_SIZE);
            sizes.add("\"r" + r + "\": " + size);
            total += size;
        }
        int value = total / resources + random.nextInt(LARGEST_PREMIUM + 1);
        return "{\"name\": \"i" + index + "\", \"value\": " + value + ", \"sizes\": " + sizes + "}";
    }

    private String rule(int index, Random random) {
        int first = random.nextInt(items);
        String one = "\"i" + first + "\"";
        String other = "\"i" + (first + 1 + random.nextInt(items - 1)) % items + "\"";
        return index % 2 == 0
                ? "{\"rule\": \"requires\", \"item\": " + one + ", \"needs\": [" + other + "]}"
                : "{\"rule\": \"count\", \"items\": [" + one + ", " + other + "], \"max\": 1}";
    }
}
