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
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes {@code table.tex}: the paper's table, in pieces that fit the width of a page. */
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
    for (Problem problem : Problem.values()) {
      findings.comparisons().stream()
          .filter(each -> each.instance().key().problem() == problem)
          .collect(Collectors.groupingBy(findings::variant, TreeMap::new, Collectors.toList()))
          .forEach(
              (variant, comparisons) -> {
                String subject =
                    problem + (variant.isEmpty() ? "" : " (" + Escape.latex(variant) + ")");
                table.pieces().forEach(models -> table.add(subject, models, comparisons));
              });
    }
    return table.tex.toString();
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
      groups.add("\\multicolumn{" + (methods.size() + 1) + "}{c}{" + Escape.latex(model) + "}");
      methods.forEach(method -> header.add(method.stage().label().toUpperCase(Locale.ROOT)));
      header.add("Time [s]");
    }
    String head = "\\hline\n" + row(groups) + row(header) + "\\hline\n";
    tex.append("\n{\\footnotesize\\setlength{\\tabcolsep}{4pt}\n");
    tex.append("\\begin{longtable}{").append(alignment).append("}\n");
    tex.append("\\caption{").append(caption(subject)).append("}\\\\\n");
    tex.append(head).append("\\endfirsthead\n").append(head).append("\\endhead\n");
    tex.append("\\hline\n\\endfoot\n");
    String previous = null;
    for (Comparison comparison : comparisons) {
      String graph = comparison.instance().key().graph();
      tex.append(row(cells(comparison, models, !graph.equals(previous))));
      previous = graph;
    }
    tex.append("\\end{longtable}}\n");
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
    cells.add(Integer.toString(comparison.instance().key().hops()));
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
