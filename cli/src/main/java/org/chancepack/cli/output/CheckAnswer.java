package org.chancepack.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.chancepack.cli.input.Input;
import org.chancepack.cli.text.Text;
import org.chancepack.logconcave.Condition36;
import org.chancepack.solver.Problem;

/** The answer of check. */
public record CheckAnswer(Input input) implements Answer {
    @Override
    public String text() {
        Problem problem = input.problem();
        Page page = new Page(input, "a valid problem");
        page.heading(Text.counted(problem.items().size(), "item") + ", "
                + Text.counted(problem.resources().size(), "resource")
                + (problem.knapsacks().isEmpty()
                        ? ""
                        : ", " + Text.counted(problem.knapsacks().size(), "knapsack"))
                + " and " + Text.counted(problem.rules().size(), "rule") + "; " + page.requirement());
        for (Coverage coverage : Coverage.of(problem)) {
            page.heading(coverage.resource() + (coverage.knapsack() == null ? "" : " in " + coverage.knapsack()));
            page.sentence(coverage.explanation());
        }
        return page.finish();
    }

    @Override
    public String json() {
        return new JsonLine(input) {
            @Override
            void writeFields(JsonGenerator json) throws IOException {
                json.writeArrayFieldStart("resources");
                for (Coverage coverage : Coverage.of(input.problem())) write(json, coverage);
                json.writeEndArray();
                requirement(json);
            }
        }.toString();
    }

    private static void write(JsonGenerator json, Coverage coverage) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", coverage.resource());
        if (coverage.knapsack() != null) json.writeStringField("knapsack", coverage.knapsack());
        json.writeBooleanField("logconcave", coverage.logconcave());
        Condition36 condition = coverage.condition();
        if (condition != null) {
            json.writeObjectFieldStart("condition");
            JsonLine.number(json, "gamma", condition.gamma());
            JsonLine.number(json, "left", condition.left());
            JsonLine.number(json, "right", condition.right());
            json.writeEndObject();
        }
        json.writeEndObject();
    }
}
