package io.github.hopt.report.internal.section;

import io.github.hopt.experiment.Comparison;
import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Published;
import io.github.hopt.experiment.Relation;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.Strength;
import io.github.hopt.internal.output.TableLayout;
import io.github.hopt.report.internal.findings.Findings;
import io.github.hopt.report.internal.text.Markup;
import io.github.hopt.report.internal.text.TextTable;
import io.github.hopt.report.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The paper's big table as HTML, a row an instance. {@code report.js} sorts and filters it. */
public final class InstanceTable {
  public static final String TITLE = "Instances";

  private static final String KEY_GROUP = "Instance";
  private static final String LEGEND =
      "An interval is what a solve had proven when it was stopped. An optimum with a star is the"
          + " best known value, not a proven one.";

  /** A column's content, as the classes of its header and of its cells. */
  private record Kind(String headerStyle, String cellStyle) {}

  private static final Kind TEXT = new Kind("", "t");
  private static final Kind TEXT_CHOICE = new Kind("choice", "t");
  private static final Kind FIGURE = new Kind("n", "");
  private static final Kind HOPS = new Kind("n choice hops", "");
  private static final Kind DIFFERENCE = new Kind("n difference", "");
  private static final Kind PUBLISHED = new Kind("n", "p");

  private record Column(String name, Kind kind, Function<Comparison, String> cell) {}

  private record Group(String name, List<Column> columns) {}

  private final Findings findings;
  private final List<Group> groups = new ArrayList<>();

  public InstanceTable(Findings findings) {
    this.findings = findings;
    addGroup(
        KEY_GROUP,
        new Column("Graph", TEXT, each -> each.instance().key().graph()),
        new Column("Source", TEXT_CHOICE, each -> each.instance().source()),
        new Column("Problem", TEXT_CHOICE, each -> each.instance().key().problem().name()),
        new Column("Variant", TEXT_CHOICE, findings::variant),
        new Column(
            findings.limitName(findings.comparisons()),
            HOPS,
            each -> Wording.hops(each.instance().key().hops())));
    addGroup(
        "Optimum",
        new Column("Value", FIGURE, InstanceTable::optimum),
        new Column("Published", PUBLISHED, InstanceTable::publishedInterval));
    findings.methods(Stage.LP).forEach(this::addRelaxation);
    findings.methods(Stage.IP).forEach(this::addIntegerSolve);
    findings.relations().stream()
        .limit(1)
        .forEach(
            relation ->
                addGroup(
                    relation.stronger() + " against " + relation.weaker(),
                    new Column("Difference", DIFFERENCE, each -> difference(each, relation))));
    List<Column> verdicts = new ArrayList<>();
    for (Relation relation : findings.relations()) {
      String name = findings.relations().size() == 1 ? "Stronger" : relation.toString();
      verdicts.add(new Column(name, TEXT_CHOICE, each -> strongerModel(each, relation)));
    }
    verdicts.add(new Column("Gate", TEXT_CHOICE, findings::gateOn));
    addGroup("Verdict", verdicts.toArray(Column[]::new));
  }

  public int size() {
    return findings.comparisons().size();
  }

  /** The same with a single line of headers, for Markdown. */
  public Section section() {
    TableLayout<Comparison> layout = new TableLayout<>();
    for (Group group : groups) {
      String prefix = group.name().equals(KEY_GROUP) ? "" : group.name() + ": ";
      group.columns().forEach(column -> layout.add(prefix + column.name(), column.cell()));
    }
    return new Section(TITLE).say(LEGEND).list(TextTable.of(layout, findings.comparisons()));
  }

  public void write(Markup html) {
    html.element(
        "p",
        LEGEND
            + " The difference is by how much the first model's bound is stronger. Published figures are in italics. Click a column's name to sort.");
    html.open("div", "id", "controls", "class", "controls").close();
    List<String> models = findings.methods(Stage.LP).stream().map(Method::model).toList();
    html.open("div", "class", "scroll")
        .open(
            "table",
            "id",
            "instances",
            "data-models",
            models.size() > 2 ? String.join(",", models) : "");
    html.open("thead").open("tr");
    for (Group group : groups) {
      html.element("th", group.name(), "scope", "colgroup", "colspan", group.columns().size());
    }
    html.closeLine().open("tr");
    List<Column> columns = groups.stream().flatMap(group -> group.columns().stream()).toList();
    for (Column column : columns) {
      html.open("th", "scope", "col", "class", column.kind().headerStyle);
      html.element("button", column.name()).close();
    }
    html.closeLine().close().open("tbody");
    for (Comparison row : findings.comparisons()) {
      html.open(
          "tr",
          "class",
          findings.isFaulted(row) ? "violated" : "",
          "data-strengths",
          models.size() > 2 ? strengths(row, models) : "");
      for (Column column : columns) {
        html.element("td", column.cell().apply(row), "class", column.kind().cellStyle);
      }
      html.closeLine();
    }
    html.close().close().closeLine();
  }

  private void addRelaxation(Method method) {
    addGroup(
        method.toString(),
        outcome("Bound", method),
        published("Paper", method, paper -> Wording.bound(paper.lpBound())),
        new Column("Gap", FIGURE, each -> Wording.percent(each.lpGap(method.model()))),
        seconds(method));
  }

  private void addIntegerSolve(Method method) {
    addGroup(
        method.toString(),
        outcome("Value", method),
        published("Paper", method, paper -> Wording.interval(paper.lower(), paper.upper())),
        ofRow("Spent", method, row -> Wording.amount(row.spent())),
        seconds(method),
        published("Paper s", method, paper -> Figures.exact(paper.seconds())));
  }

  /** Leaves out the columns that would be empty, and the group if that is all of them. */
  private void addGroup(String name, Column... columns) {
    List<Column> filled =
        List.of(columns).stream()
            .filter(
                column ->
                    !findings.comparisons().stream().map(column.cell()).allMatch(String::isEmpty))
            .toList();
    if (!filled.isEmpty()) {
      groups.add(new Group(name, filled));
    }
  }

  private Column outcome(String name, Method method) {
    return new Column(name, FIGURE, each -> Wording.outcome(each, method));
  }

  private Column seconds(Method method) {
    return ofRow("s", method, row -> Wording.seconds(row.seconds()));
  }

  private Column ofRow(String name, Method method, Function<Row, String> cell) {
    return new Column(name, FIGURE, each -> each.row(method).map(cell).orElse(""));
  }

  private Column published(String name, Method method, Function<Published, String> cell) {
    return new Column(
        name,
        PUBLISHED,
        each ->
            Optional.ofNullable(each.instance().published().get(method.model()))
                .map(cell)
                .orElse(""));
  }

  /** The best known value, with a star unless it is proven. */
  public static String optimum(Comparison comparison) {
    OptionalDouble best = comparison.bestKnown();
    return Wording.amount(best) + (best.isPresent() && comparison.optimum().isEmpty() ? "*" : "");
  }

  /** What all publications prove together. */
  private static String publishedInterval(Comparison comparison) {
    return Wording.interval(
        ends(comparison, Published::lower).max(), ends(comparison, Published::upper).min());
  }

  private static DoubleStream ends(Comparison comparison, Function<Published, OptionalDouble> end) {
    return comparison.instance().published().values().stream()
        .flatMapToDouble(published -> end.apply(published).stream());
  }

  private static String difference(Comparison comparison, Relation relation) {
    return comparison.strength(relation) == Strength.TIE
        ? "0"
        : Wording.amount(comparison.advantage(relation));
  }

  /**
   * The LP bounds, signed so that more is stronger, from which the page takes other differences.
   */
  private static String strengths(Comparison comparison, List<String> models) {
    double sign = comparison.instance().key().problem().maximizes() ? -1 : 1;
    return models.stream()
        .map(comparison::lpBound)
        .map(bound -> bound.isPresent() ? Double.toString(sign * bound.getAsDouble()) : "none")
        .collect(Collectors.joining(","));
  }

  private static String strongerModel(Comparison comparison, Relation relation) {
    return switch (comparison.strength(relation)) {
      case STRONGER -> relation.stronger();
      case WEAKER -> relation.weaker();
      case TIE -> "tie";
      case MISSING -> "";
    };
  }
}
