package org.chancepack.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.chancepack.cli.solving.Solution;
import org.chancepack.cli.text.Numbers;
import org.chancepack.formats.internal.json.RuleWriter;
import org.chancepack.solver.Omission;
import org.chancepack.solver.Ranking;
import org.chancepack.solver.Result;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Simulation;

/** The answer of solve, written for a program. */
final class SolveJson extends JsonLine {
    private final Solution solution;

    SolveJson(Solution solution) {
        super(solution.input());
        this.solution = solution;
    }

    @Override
    void writeFields(JsonGenerator json) throws IOException {
        Selection best = solution.result().selection().orElse(null);
        result(json, solution.result());
        Simulation count = best == null ? null : best.scenarios().orElse(null);
        if (count != null) {
            warnOfScenarios();
            json.writeObjectFieldStart("scenarios");
            json.writeNumberField("fits", count.fits());
            json.writeNumberField("count", count.runs());
            json.writeEndObject();
        }
        resources(json, best == null ? List.of() : best.resources());
        conflict(json, solution.conflict());
        Ranking ranking = solution.ranking();
        if (ranking != null) {
            findings(json, "alternatives", ranking.alternatives());
            json.writeBooleanField("alternativesComplete", ranking.isComplete());
            json.writeBooleanField("moreTies", ranking.hasMoreTies());
        }
        Result averages = solution.averages();
        if (averages != null) {
            json.writeObjectFieldStart("averages");
            result(json, averages);
            anyError(json, averages.selection().orElse(null));
            json.writeEndObject();
        }
        List<Omission> omissions = solution.omissions();
        if (omissions != null) {
            json.writeArrayFieldStart("why");
            for (Omission omission : omissions) omission(json, omission);
            json.writeEndArray();
        }
        error(json, best);
        number(json, "seconds", solution.seconds());
        number(json, "valueTolerance", solution.tolerance());
        requirement(json);
    }

    private void result(JsonGenerator json, Result result) throws IOException {
        Selection selection = result.selection().orElse(null);
        json.writeStringField("status", result.status().name().toLowerCase(Locale.ROOT));
        value(json, selection);
        digits(json, "bound", Double.isFinite(result.bound()) ? Numbers.bound(result) : null);
        choice(json, selection);
        if (result.isTooCloseToCall()) json.writeBooleanField("tooCloseToCall", true);
    }

    private void omission(JsonGenerator json, Omission omission) throws IOException {
        json.writeStartObject();
        json.writeStringField("item", omission.item());
        result(json, omission.forced());
        anyError(json, omission.forced().selection().orElse(null));
        number(json, "loss", omission.loss().orElse(Double.NaN));
        RuleWriter.strings(json, "displaced", omission.displaced());
        RuleWriter.strings(json, "brought", omission.brought());
        conflict(json, omission.conflict().orElse(null));

        Selection added = omission.added();
        json.writeObjectFieldStart("added");
        String knapsack = added.placement().get(omission.item());
        if (knapsack != null) json.writeStringField("knapsack", knapsack);
        number(json, "probability", added.probability());
        anyError(json, added);
        json.writeBooleanField("feasible", added.isFeasible());
        resources(json, added.resources());
        RuleWriter.write(json, "brokenRules", added.brokenRules());
        json.writeEndObject();
        json.writeEndObject();
    }
}
