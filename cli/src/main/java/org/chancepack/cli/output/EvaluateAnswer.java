package org.chancepack.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.chancepack.cli.solving.Appraisal;
import org.chancepack.cli.text.Numbers;
import org.chancepack.cli.text.Wording;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.json.RuleWriter;
import org.chancepack.solver.Finding;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Simulation;
import org.jspecify.annotations.Nullable;

/** The answer of evaluate. */
public final class EvaluateAnswer implements Answer {
    private final Input input;
    private final Selection plan;
    private final @Nullable Finding placing;
    private final @Nullable Simulation simulation;
    private final long seed;

    public EvaluateAnswer(Appraisal appraisal) {
        input = appraisal.input();
        plan = appraisal.plan();
        placing = appraisal.placing();
        simulation = appraisal.simulation();
        seed = appraisal.seed();
    }

    @Override
    public String text() {
        List<Rule> broken = plan.brokenRules();
        Page page = new Page(input, "this plan " + verdict(broken));
        page.gap();
        page.field("Value", Numbers.value(plan));
        page.probability(plan);
        if (simulation != null) simulated(simulation, page);
        page.selected(plan);
        if (placing != null) {
            page.field("Placement", placing.isProved() ? "proved the safest" : "the safest found; not proved");
        }
        page.resources(plan);
        if (!broken.isEmpty()) page.heading("It breaks:");
        page.bullets(broken.stream().map(Wording::rule).toList());
        return page.finish();
    }

    private String verdict(List<Rule> broken) {
        if (broken.isEmpty()) return plan.isFeasible() ? "is feasible" : "is not safe enough";
        return (broken.size() == 1 ? "breaks a rule" : "breaks " + broken.size() + " rules")
                + (plan.probability() < input.problem().probability() ? ", and is not safe enough" : "");
    }

    private void simulated(Simulation runs, Page page) {
        int places = Long.toString(runs.runs()).length() / 2 + 2;
        page.field(
                "Simulated",
                runs.fits() + " of " + runs.runs() + " runs fit: from "
                        + rounded(runs.low(), places, RoundingMode.FLOOR) + " to "
                        + rounded(runs.high(), places, RoundingMode.CEILING) + " with "
                        + Numbers.exactPercent(runs.confidence()) + " confidence");
        if (plan.probability() < runs.low() || plan.probability() > runs.high()) {
            page.field("", "The exact probability lies outside, as it does by chance for up to one seed in 100.");
        }
    }

    private static String rounded(double number, int places, RoundingMode mode) {
        return Numbers.plain(BigDecimal.valueOf(number).setScale(places, mode));
    }

    @Override
    public String json() {
        return new JsonLine(input) {
            @Override
            void writeFields(JsonGenerator json) throws IOException {
                value(json, plan);
                choice(json, plan);
                if (placing != null) json.writeBooleanField("placementProved", placing.isProved());
                json.writeBooleanField("feasible", plan.isFeasible());
                RuleWriter.write(json, "brokenRules", plan.brokenRules());
                resources(json, plan.resources());
                if (simulation != null) {
                    json.writeObjectFieldStart("simulated");
                    number(json, "probability", simulation.probability());
                    number(json, "low", simulation.low());
                    number(json, "high", simulation.high());
                    number(json, "confidence", simulation.confidence());
                    json.writeNumberField("fits", simulation.fits());
                    json.writeNumberField("runs", simulation.runs());
                    json.writeNumberField("seed", seed);
                    json.writeEndObject();
                }
                requirement(json);
            }
        }.toString();
    }
}
