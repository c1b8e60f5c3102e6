package org.chancepack.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.chancepack.cli.input.Input;
import org.chancepack.cli.text.Text;
import org.chancepack.logconcave.Condition36;
import org.chancepack.solver.Problem;
import picocli.CommandLine.Model.CommandSpec;

/** chancepack check. */
final class CheckCommand extends ProblemCommand {
    CheckCommand(Terminal terminal, Interruption interruption) {
        super(terminal, interruption);
    }

    @Override
    public String name() {
        return "check";
    }

    @Override
    public CommandSpec spec() {
        return specWithSharedOptions("Validate a problem, and say which theorem covers each resource.");
    }

    @Override
    Exit answer(Input input) {
        Problem problem = input.problem();
        String name = problem.name().orElseThrow();
        List<Coverage> resources = Coverage.of(problem);
        print(wantsJson() ? new Json(name, resources).text() : inWords(name, resources));
        return Exit.ANSWER;
    }

    private static String inWords(String name, List<Coverage> resources) {
        StringBuilder out = new StringBuilder(Text.inert(name)).append(": a valid problem\n");
        for (Coverage coverage : resources) {
            String where = coverage.knapsack() == null ? "" : " in " + coverage.knapsack();
            out.append("\n  ").append(Text.inert(coverage.resource() + where)).append('\n');
            out.append(Text.wrapped("    ", List.of(coverage.explanation().split(" (?!%)", -1))));
        }
        return out.toString();
    }

    private static final class Json extends JsonLine {
        private final String name;
        private final List<Coverage> resources;

        Json(String name, List<Coverage> resources) {
            this.name = name;
            this.resources = resources;
        }

        @Override
        void writeFields(JsonGenerator json) throws IOException {
            json.writeStringField("name", name);
            json.writeArrayFieldStart("resources");
            for (Coverage coverage : resources) {
                json.writeStartObject();
                json.writeStringField("name", coverage.resource());
                if (coverage.knapsack() != null) json.writeStringField("knapsack", coverage.knapsack());
                json.writeBooleanField("logconcave", coverage.logconcave());
                Condition36 condition = coverage.condition();
                if (condition != null) {
                    json.writeObjectFieldStart("condition");
                    number(json, "gamma", condition.gamma());
                    number(json, "left", condition.left());
                    number(json, "right", condition.right());
                    json.writeEndObject();
                }
                json.writeEndObject();
            }
            json.writeEndArray();
        }
    }
}
