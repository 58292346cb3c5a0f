package io.github.hopt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.ResultsFile;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.Violation;
import io.github.hopt.experiment.internal.store.TreeFiles;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.JobOutcome.Ending;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** What {@code --json} prints: one object with the same keys however the command ends. */
final class JsonSummary {
  private JsonSummary() {}

  static void print(PrintStream out, JobOutcome outcome, Spelling spelling, List<String> warnings) {
    JsonObject summary = summary(outcome.ending(), spelling.of(outcome.message()), warnings);
    summary.addProperty("output", outcome.folder().toString());
    outcome.files().forEach(file -> summary.getAsJsonArray("files").add(file.toString()));
    outcome
        .verdict()
        .ifPresent(
            verdict -> {
              Path results = outcome.folder().resolve(ResultsFile.NAME);
              Map<InstanceKey, String> variants = ResultsFile.variants(results);
              TreeFiles trees = new TreeFiles(outcome.folder());
              for (Row row : verdict.run().rows()) {
                summary
                    .getAsJsonArray("rows")
                    .add(row(row, variants.getOrDefault(row.instance(), ""), trees, spelling));
              }
              // The rows that an interrupted run lacks are no news.
              if (outcome.ending() != Ending.INTERRUPTED) {
                verdict
                    .violations()
                    .forEach(
                        violation ->
                            summary
                                .getAsJsonArray("violations")
                                .add(violation(violation, spelling)));
              }
            });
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
    List.of("rows", "violations", "warnings", "files")
        .forEach(key -> summary.add(key, new JsonArray()));
    warnings.forEach(summary.getAsJsonArray("warnings")::add);
    return summary;
  }

  private static JsonObject row(Row row, String variant, TreeFiles trees, Spelling spelling) {
    JsonObject json = new JsonObject();
    json.addProperty("graph", row.instance().graph());
    json.addProperty("source", row.source());
    json.addProperty("problem", row.instance().problem().name());
    json.addProperty("variant", variant);
    json.addProperty("hops", row.instance().hops());
    json.addProperty("model", row.method().model());
    json.addProperty("stage", row.method().stage().label());
    json.addProperty("status", row.status().label());
    json.add("value", figure(row.value()));
    json.add("lower", figure(row.lower()));
    json.add("upper", figure(row.upper()));
    json.add("gap", figure(row.gap()));
    json.add("spent", figure(row.spent()));
    json.add("seconds", figure(OptionalDouble.of(row.seconds())));
    json.addProperty("digest", row.digest());
    json.addProperty("message", spelling.of(row.message()));
    Path tree = trees.path(row.key(), "csv");
    boolean hasTree =
        row.method().stage() == Stage.IP && row.value().isPresent() && Files.exists(tree);
    json.addProperty("tree", hasTree ? tree.toString() : null);
    return json;
  }

  private static JsonObject violation(Violation violation, Spelling spelling) {
    JsonObject json = new JsonObject();
    json.addProperty("rule", violation.rule().label());
    json.addProperty("row", violation.row().map(RowKey::toString).orElse(null));
    json.addProperty("message", spelling.of(violation.message()));
    return json;
  }

  private static JsonElement figure(OptionalDouble figure) {
    return figure.isPresent()
        ? new JsonPrimitive(new BigDecimal(Figures.exact(figure)))
        : JsonNull.INSTANCE;
  }
}
