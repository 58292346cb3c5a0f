package io.github.hopt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.github.hopt.exact.VerifiedBounds;
import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.Violation;
import io.github.hopt.experiment.internal.store.ResultColumns;
import io.github.hopt.experiment.internal.store.ResultsReader;
import io.github.hopt.experiment.internal.store.TreeFiles;
import io.github.hopt.internal.output.TableLayout;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.JobOutcome.Ending;
import io.github.hopt.problem.Breach;
import io.github.hopt.problem.DesignCheck;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What {@code --json} prints: one object with the same keys however the command ends. */
final class JsonSummary {
  private JsonSummary() {}

  static void print(
      PrintStream out, Goal goal, JobOutcome outcome, List<String> warnings, boolean withLinks) {
    JsonObject summary = summary(outcome.ending(), outcome.message(), warnings);
    outcome
        .design()
        .ifPresentOrElse(
            design -> {
              summary.add("design", design(design));
              summary.add("violations", summary.getAsJsonObject("design").get("violations"));
            },
            () ->
                summary.addProperty(
                    "output", goal == Goal.VERIFY ? null : outcome.folder().toString()));
    outcome.files().forEach(file -> summary.getAsJsonArray("files").add(file.toString()));
    outcome
        .proofs()
        .forEach((file, bounds) -> summary.getAsJsonArray("proofs").add(proof(file, bounds)));
    ResultColumns columns = ResultsReader.columnsIn(outcome.folder());
    TreeFiles trees = new TreeFiles(outcome.folder());
    for (Row row : outcome.rows()) {
      JsonObject json = row(row, columns.layout(), trees);
      json.add("leftOut", new Gson().toJsonTree(outcome.leftOut().apply(row.instance())));
      Optional<DesignCheck> start = outcome.start().apply(row.instance());
      json.add("start", start.map(JsonSummary::design).orElse(null));
      json.add(
          "saving",
          number(
              start
                  .map(
                      design ->
                          row.value().isEmpty()
                              ? ""
                              : Figures.exact(design.saving(row.value().getAsDouble())))
                  .orElse("")));
      json.add("roots", null);
      json.add("links", null);
      if (withLinks && !json.get("tree").isJsonNull()) {
        addTree(json, trees.read(row.key()));
      }
      summary.getAsJsonArray("rows").add(json);
    }
    outcome.violations().forEach(each -> summary.getAsJsonArray("violations").add(violation(each)));
    print(out, summary);
  }

  /** For a command that could not begin. */
  static void printRefusal(PrintStream out, Ending ending, String message, List<String> warnings) {
    print(out, summary(ending, message, warnings));
  }

  private static void print(PrintStream out, JsonObject summary) {
    String text =
        new GsonBuilder()
            .serializeNulls()
            .disableHtmlEscaping()
            .setPrettyPrinting()
            .create()
            .toJson(summary);
    // UTF-8 in every locale. The escape keeps a name from commanding a workflow that shows this.
    out.writeBytes((text.replace("##[", "#\\u0023[") + "\n").getBytes(UTF_8));
    out.flush();
  }

  private static JsonObject summary(Ending ending, String message, List<String> warnings) {
    JsonObject summary = new JsonObject();
    summary.addProperty("status", ending.name().toLowerCase(Locale.ROOT));
    summary.addProperty("message", message);
    summary.add("output", JsonNull.INSTANCE);
    List.of("rows", "violations", "warnings", "files", "proofs")
        .forEach(key -> summary.add(key, new JsonArray()));
    summary.add("design", JsonNull.INSTANCE);
    warnings.forEach(summary.getAsJsonArray("warnings")::add);
    return summary;
  }

  private static JsonObject row(Row row, TableLayout<Row> layout, TreeFiles trees) {
    JsonObject json = new JsonObject();
    Iterator<String> cells = layout.cells(row).iterator();
    for (String column : layout.header()) {
      String cell = cells.next();
      json.add(
          column, ResultColumns.NUMERIC.contains(column) ? number(cell) : new JsonPrimitive(cell));
    }
    json.add("gap", number(Figures.exact(row.gap())));
    json.addProperty("message", row.message());
    Path tree = trees.path(row.key(), "csv");
    boolean hasTree =
        row.method().stage() == Stage.IP && row.value().isPresent() && Files.exists(tree);
    json.addProperty("tree", hasTree ? tree.toString() : null);
    return json;
  }

  private static JsonObject proof(Path file, VerifiedBounds bounds) {
    JsonObject json = new JsonObject();
    json.addProperty("file", file.toString());
    json.add("lower", number(Double.isFinite(bounds.lower()) ? Figures.exact(bounds.lower()) : ""));
    json.add("upper", number(Double.isFinite(bounds.upper()) ? Figures.exact(bounds.upper()) : ""));
    json.addProperty("message", bounds.line());
    return json;
  }

  /** A line at depth 0 stands for a root. */
  private static void addTree(JsonObject row, List<Map<String, String>> lines) {
    JsonArray links = new JsonArray();
    for (Map<String, String> line : lines) {
      if (!"0".equals(line.get("depth"))) {
        JsonObject link = new JsonObject();
        line.forEach(
            (column, cell) ->
                link.add(
                    column,
                    TreeFiles.NUMERIC.contains(column) ? number(cell) : new JsonPrimitive(cell)));
        links.add(link);
      }
    }
    row.add(
        "roots",
        new Gson().toJsonTree(lines.stream().map(line -> line.get("root")).distinct().toList()));
    row.add("links", links);
  }

  private static JsonObject violation(Violation violation) {
    JsonObject json = new JsonObject();
    json.addProperty("rule", violation.rule().label());
    json.addProperty("row", violation.row().map(RowKey::toString).orElse(null));
    json.addProperty("message", violation.message());
    return json;
  }

  private static JsonObject design(DesignCheck check) {
    JsonObject json = new JsonObject();
    json.add("value", number(Figures.exact(check.value())));
    json.add("cost", number(Figures.exact(check.cost())));
    json.addProperty("sound", check.isSound());
    JsonArray violations = new JsonArray();
    for (Breach breach : check.breaches()) {
      JsonObject violation = new JsonObject();
      violation.addProperty("rule", breach.rule());
      violation.add("row", JsonNull.INSTANCE);
      violation.addProperty("message", breach.message());
      violation.add(
          "nodes",
          new Gson()
              .toJsonTree(
                  breach.nodes().stream().map(check.design().instance().graph()::name).toList()));
      violations.add(violation);
    }
    json.add("violations", violations);
    return json;
  }

  private static JsonElement number(String cell) {
    return cell.isEmpty() ? JsonNull.INSTANCE : new JsonPrimitive(new BigDecimal(cell));
  }
}
