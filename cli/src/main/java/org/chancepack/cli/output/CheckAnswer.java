package org.chancepack.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.chancepack.cli.text.PlainStyle;
import org.chancepack.cli.text.Table;
import org.chancepack.cli.text.Text;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.input.SourceTable;
import org.chancepack.logconcave.Condition36;
import org.chancepack.solver.Problem;
import org.chancepack.solver.internal.family.Coverage;
import org.chancepack.solver.internal.family.NumberStyle;
import org.chancepack.solver.internal.problem.CompiledResource;
import org.jspecify.annotations.Nullable;

/** The answer of check. */
public record CheckAnswer(Input input) implements Answer {
    /** What the paper proves about one resource, in one knapsack if the problem has knapsacks. */
    private record Entry(String resource, @Nullable String knapsack, Coverage coverage) {}

    private List<SourceTable.Role> roles() {
        SourceTable table = input.table();
        return table == null ? List.of() : table.roles();
    }

    private List<Entry> entries() {
        Problem problem = input.problem();
        NumberStyle numbers = new PlainStyle(UnaryOperator.identity());
        List<Entry> entries = new ArrayList<>();
        for (int k = 0; k < problem.compiled().knapsacks(); k++) {
            String knapsack = problem.knapsacks().isEmpty()
                    ? null
                    : problem.knapsacks().get(k).name();
            for (int r = 0; r < problem.resources().size(); r++) {
                CompiledResource own = problem.compiled().resources().get(r);
                Coverage coverage = own.family()
                        .coverage(
                                own.sizes(),
                                own.capacities().get(k),
                                own.probability().orElse(problem.probability()),
                                numbers);
                entries.add(new Entry(problem.resources().get(r).name(), knapsack, coverage));
            }
        }
        return entries;
    }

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
        if (!roles().isEmpty()) {
            Table columns = new Table(List.of("Column", "Heading"), List.of(), "Role");
            for (SourceTable.Role role : roles()) {
                columns.add(List.of(role.letters(), role.heading()), List.of(), List.of(role.meaning()));
            }
            page.gap();
            page.table(columns);
        }
        Map<List<String>, List<Entry>> alike = new LinkedHashMap<>();
        for (Entry entry : entries()) {
            alike.computeIfAbsent(
                            List.of(entry.resource(), entry.coverage().explanation()), absent -> new ArrayList<>())
                    .add(entry);
        }
        for (List<Entry> same : alike.values()) {
            Entry entry = same.get(0);
            String others = same.size() > 1 ? " and " + (same.size() - 1) + " more" : "";
            page.heading(entry.resource() + (entry.knapsack() == null ? "" : " in " + entry.knapsack() + others));
            page.sentence(entry.coverage().explanation());
        }
        return page.finish();
    }

    @Override
    public String json() {
        return new JsonLine(input) {
            @Override
            void writeFields(JsonGenerator json) throws IOException {
                json.writeArrayFieldStart("resources");
                for (Entry entry : entries()) write(json, entry);
                json.writeEndArray();
                requirement(json);
                if (roles().isEmpty()) return;
                json.writeArrayFieldStart("columns");
                for (SourceTable.Role role : roles()) {
                    json.writeStartObject();
                    json.writeStringField("column", role.letters());
                    json.writeStringField("heading", role.heading());
                    json.writeStringField("role", role.meaning());
                    json.writeEndObject();
                }
                json.writeEndArray();
            }
        }.toString();
    }

    private static void write(JsonGenerator json, Entry entry) throws IOException {
        Coverage coverage = entry.coverage();
        json.writeStartObject();
        json.writeStringField("name", entry.resource());
        if (entry.knapsack() != null) json.writeStringField("knapsack", entry.knapsack());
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
