package org.chancepack.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.chancepack.cli.solving.Appraisal;
import org.chancepack.cli.solving.CorrelationTrial;
import org.chancepack.cli.text.Asked;
import org.chancepack.cli.text.Caveats;
import org.chancepack.cli.text.Numbers;
import org.chancepack.cli.text.Wording;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.json.RuleWriter;
import org.chancepack.solver.Finding;
import org.chancepack.solver.Problem;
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
    private final @Nullable Simulation scenarios;
    private final @Nullable CorrelationTrial trial;
    private final long seed;

    public EvaluateAnswer(Appraisal appraisal) {
        input = appraisal.input();
        plan = appraisal.plan();
        placing = appraisal.placing();
        simulation = appraisal.simulation();
        scenarios = plan.scenarios().orElse(null);
        trial = appraisal.trial();
        seed = appraisal.seed();
    }

    @Override
    public String text() {
        List<Rule> broken = plan.brokenRules();
        Page page = new Page(input, "this plan " + verdict(broken));
        page.gap();
        page.field("Value", Numbers.value(plan));
        page.probability(plan, trial);
        if (scenarios != null) {
            page.scenarios(
                    scenarios,
                    "If they are independent and played no part in choosing the plan, its chance of fitting in"
                            + " another is " + Caveats.interval(scenarios) + ".");
        }
        if (simulation != null) simulated(simulation, page);
        page.selected(plan);
        if (placing != null) {
            page.field("Placement", placing.isProved() ? "proved " + sought() : sought() + " found; not proved");
        }
        page.resources(plan);
        if (!broken.isEmpty()) page.heading("It breaks:");
        page.bullets(broken.stream().map(Wording::rule).toList());
        return page.finish();
    }

    /** A placement that meets a resource's own probability is not made any safer in that resource. */
    private String sought() {
        Problem problem = input.problem();
        boolean costs = problem.compiled().hasCosts();
        if (!plan.isSafeEnough()) return "the safest";
        if (Asked.isPlain(problem)) return costs ? "the safest of the cheapest" : "the safest";
        if (problem.compiled().hasJointRisk()) {
            return "the safest for " + Asked.joint(problem) + (costs ? ", of the cheapest" : "");
        }
        return costs ? "the cheapest" : "safe enough";
    }

    private String verdict(List<Rule> broken) {
        if (broken.isEmpty()) return plan.isFeasible() ? "is feasible" : "is not safe enough";
        return (broken.size() == 1 ? "breaks a rule" : "breaks " + broken.size() + " rules")
                + (plan.isSafeEnough() ? "" : ", and is not safe enough");
    }

    private void simulated(Simulation runs, Page page) {
        page.field("Simulated", runs.fits() + " of " + runs.runs() + " runs fit: " + Caveats.interval(runs));
        if (plan.probability() < runs.low() || plan.probability() > runs.high()) {
            page.field("", "The exact probability lies outside, as it does by chance for up to one seed in 100.");
        }
    }

    @Override
    public String json() {
        return new JsonLine(input) {
            @Override
            void writeFields(JsonGenerator json) throws IOException {
                value(json, plan);
                choice(json, plan);
                if (scenarios != null) {
                    json.writeObjectFieldStart("scenarios");
                    interval(json, scenarios);
                    json.writeNumberField("count", scenarios.runs());
                    json.writeEndObject();
                }
                if (placing != null) json.writeBooleanField("placementProved", placing.isProved());
                json.writeBooleanField("feasible", plan.isFeasible());
                RuleWriter.write(json, "brokenRules", plan.brokenRules());
                resources(json, plan.resources());
                if (simulation != null) {
                    json.writeObjectFieldStart("simulated");
                    interval(json, simulation);
                    json.writeNumberField("runs", simulation.runs());
                    json.writeNumberField("seed", seed);
                    json.writeEndObject();
                }
                error(json, plan);
                requirement(json);
            }
        }.toString();
    }

    private static void interval(JsonGenerator json, Simulation count) throws IOException {
        JsonLine.number(json, "probability", count.probability());
        JsonLine.number(json, "low", count.low());
        JsonLine.number(json, "high", count.high());
        JsonLine.number(json, "confidence", count.confidence());
        json.writeNumberField("fits", count.fits());
    }
}
