package io.github.hopt.report.internal.document;

import io.github.hopt.experiment.Comparison;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Stage;
import io.github.hopt.problem.Problem;
import io.github.hopt.report.internal.findings.Findings;
import io.github.hopt.report.internal.text.Escape;
import io.github.hopt.report.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Writes {@code table.tex}: the gaps, then the times, in pieces that fit the width of a page. */
final class LatexTable {
  // One column for each stage of a model, and one for its time.
  private static final int MAX_MODEL_COLUMNS = 6;

  private final StringBuilder tex =
      new StringBuilder("% Written by hopt. Needs \\usepackage{longtable}.\n");
  private final Findings findings;

  private LatexTable(Findings findings) {
    this.findings = findings;
  }

  static String of(Findings findings) {
    LatexTable table = new LatexTable(findings);
    for (boolean maximizes : new boolean[] {false, true}) {
      table
          .byVariant(problem -> problem.maximizes() == maximizes)
          .forEach(
              (variant, comparisons) -> new GapTable(findings, comparisons).addTo(table, variant));
    }
    for (Problem problem : Problem.values()) {
      table
          .byVariant(problem::equals)
          .forEach(
              (variant, comparisons) ->
                  table
                      .pieces()
                      .forEach(models -> table.add(problem + variant, models, comparisons)));
    }
    return table.tex.toString();
  }

  /** By what a caption adds to name the variant. */
  private Map<String, List<Comparison>> byVariant(Predicate<Problem> wanted) {
    return findings.comparisons().stream()
        .filter(each -> wanted.test(each.instance().key().problem()))
        .collect(
            Collectors.groupingBy(
                each ->
                    findings.variant(each).isEmpty()
                        ? ""
                        : " (" + Escape.latex(findings.variant(each)) + ")",
                TreeMap::new,
                Collectors.toList()));
  }

  private List<List<String>> pieces() {
    List<List<String>> pieces = new ArrayList<>();
    int free = 0;
    for (String model : findings.models()) {
      int columns = methods(model).size() + 1;
      if (columns > free) {
        pieces.add(new ArrayList<>());
        free = MAX_MODEL_COLUMNS;
      }
      pieces.get(pieces.size() - 1).add(model);
      free -= columns;
    }
    return pieces;
  }

  private void add(String subject, List<String> models, List<Comparison> comparisons) {
    StringBuilder alignment = new StringBuilder("llr");
    List<String> groups = new ArrayList<>(List.of("", "", ""));
    List<String> header =
        new ArrayList<>(List.of("Graph", "Source", "$" + findings.limitName(comparisons) + "$"));
    for (String model : models) {
      List<Method> methods = methods(model);
      alignment.append('|').append("r".repeat(methods.size() + 1));
      groups.add(across(methods.size() + 1, Escape.latex(model)));
      methods.forEach(method -> header.add(method.stage().label().toUpperCase(Locale.ROOT)));
      header.add("Time [s]");
    }
    List<List<String>> rows = new ArrayList<>();
    String previous = null;
    for (Comparison comparison : comparisons) {
      String graph = comparison.instance().key().graph();
      rows.add(cells(comparison, models, !graph.equals(previous)));
      previous = graph;
    }
    add(alignment.toString(), caption(subject), List.of(groups, header), rows);
  }

  /** Adds a table. All of its text is LaTeX already. */
  void add(String alignment, String caption, List<List<String>> header, List<List<String>> rows) {
    String head =
        header.stream()
            .map(LatexTable::row)
            .collect(Collectors.joining("", "\\hline\n", "\\hline\n"));
    tex.append("\n{\\footnotesize\\setlength{\\tabcolsep}{4pt}\n");
    tex.append("\\begin{longtable}{").append(alignment).append("}\n");
    tex.append("\\caption{").append(caption).append("}\\\\\n");
    tex.append(head).append("\\endfirsthead\n").append(head).append("\\endhead\n");
    tex.append("\\hline\n\\endfoot\n");
    rows.forEach(cells -> tex.append(row(cells)));
    tex.append("\\end{longtable}}\n");
  }

  static String across(int columns, String text) {
    return "\\multicolumn{" + columns + "}{c}{" + text + "}";
  }

  private String caption(String subject) {
    String shard = findings.isShard() ? ", shard " + findings.plan().shard() : "";
    String limit = findings.timeLimit().map(time -> ", with a time limit of " + time).orElse("");
    String times =
        findings.methods(Stage.IP).isEmpty()
            ? ""
            : " Times are those of the IP where a model has one; an interval is an unfinished solve.";
    return subject + " instances" + shard + limit + "." + times;
  }

  private List<String> cells(Comparison comparison, List<String> models, boolean newGraph) {
    List<String> cells = new ArrayList<>();
    cells.add(newGraph ? Escape.latex(comparison.instance().key().graph()) : "");
    cells.add(newGraph ? Escape.latex(comparison.instance().source()) : "");
    cells.add(Wording.hops(comparison.instance().key().hops()));
    for (String model : models) {
      List<Method> methods = methods(model);
      methods.forEach(method -> cells.add(Wording.outcome(comparison, method).replace("-", "--")));
      Method timed = methods.get(methods.size() - 1);
      cells.add(comparison.row(timed).map(row -> Wording.seconds(row.seconds())).orElse(""));
    }
    return cells;
  }

  /** The LP before the IP. */
  private List<Method> methods(String model) {
    return findings.plan().methods().stream()
        .filter(method -> method.model().equals(model))
        .sorted()
        .toList();
  }

  private static String row(List<String> cells) {
    return String.join(" & ", cells) + " \\\\\n";
  }
}
