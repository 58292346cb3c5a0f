package io.github.hopt.job.internal.progress;

import io.github.hopt.experiment.Experiment;
import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.internal.store.CsvLines;
import io.github.hopt.experiment.internal.store.OwnFiles;
import io.github.hopt.experiment.internal.store.ResultColumns;
import io.github.hopt.internal.output.TableLayout;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Graph.MapDetails;
import io.github.hopt.problem.LeftOutSite;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.internal.path.UnreachableSites;
import io.github.hopt.report.internal.text.Material;
import io.github.hopt.report.internal.text.SolvedNetwork;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The tables that go with a solve's trees: the bills of materials, and the sites that are left out.
 */
public final class PlanTables {
  private record Line<T>(SolvedNetwork.Answer answer, T item) {
    Graph graph() {
      return answer.instance().graph();
    }
  }

  private PlanTables() {}

  /** The files that this experiment may write. */
  static Stream<Path> paths(Experiment experiment, Path folder) {
    List<InstanceKey> keys = experiment.plan().rowKeys().stream().map(RowKey::instance).toList();
    return Stream.concat(
        keys.stream()
            .filter(key -> experiment.instance(key).graph().map().isPresent())
            .limit(1)
            .map(key -> folder.resolve(OwnFiles.MATERIALS)),
        keys.stream()
            .filter(key -> !experiment.leftOut(key).isEmpty())
            .limit(1)
            .map(key -> folder.resolve(OwnFiles.LEFT_OUT)));
  }

  /** Writes those that have a line, and returns them. */
  public static List<Path> write(List<SolvedNetwork> networks, Path folder) {
    List<SolvedNetwork.Answer> answers =
        networks.stream().flatMap(network -> network.answers().stream()).toList();
    TableLayout<Line<Material>> materials =
        PlanTables.<Material>naming()
            .add("root", line -> line.item.root())
            .add("kind", line -> line.item.kind())
            .add("status", line -> line.item.status())
            .add("count", line -> Integer.toString(line.item.count()))
            .add("length", line -> Figures.significant(line.item.length(), 12))
            .add("unit", line -> line.graph().map().map(MapDetails::unit).orElse(""))
            .add("cost", line -> Figures.significant(line.item.cost(), 12));
    TableLayout<Line<LeftOutSite>> leftOut =
        PlanTables.<LeftOutSite>naming()
            .add("site", line -> line.item.name())
            .add("name", line -> UnreachableSites.label(line.item, line.graph()))
            .add("reason", line -> line.item.reason())
            .add("lat", line -> degrees(line, Point::y))
            .add("lon", line -> degrees(line, Point::x));
    return Stream.of(
            write(
                folder,
                OwnFiles.MATERIALS,
                materials,
                answers,
                answer -> answer.tree().map(Material::of).orElse(List.of())),
            write(folder, OwnFiles.LEFT_OUT, leftOut, answers, SolvedNetwork.Answer::leftOut))
        .flatMap(Optional::stream)
        .toList();
  }

  private static <T> Optional<Path> write(
      Path folder,
      String name,
      TableLayout<Line<T>> layout,
      List<SolvedNetwork.Answer> answers,
      Function<SolvedNetwork.Answer, List<T>> items) {
    List<Line<T>> lines =
        answers.stream()
            .flatMap(answer -> items.apply(answer).stream().map(item -> new Line<>(answer, item)))
            .toList();
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    CsvLines.write(
        folder.resolve(name), ResultColumns.withLimits(layout, PlanTables::key), lines.stream());
    return Optional.of(folder.resolve(name));
  }

  private static <T> TableLayout<Line<T>> naming() {
    return ResultColumns.naming(PlanTables::key, line -> line.answer.row().source());
  }

  private static Optional<InstanceKey> key(Line<?> line) {
    return Optional.of(line.answer.row().instance());
  }

  private static String degrees(Line<LeftOutSite> line, ToDoubleFunction<Point> axis) {
    return line.graph().find(line.item.name()).stream()
        .mapToObj(line.graph()::place)
        .flatMap(Optional::stream)
        .map(place -> Figures.fixed(axis.applyAsDouble(place), 7))
        .findFirst()
        .orElse("");
  }
}
