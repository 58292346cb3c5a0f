package io.github.hopt.job.internal.progress;

import io.github.hopt.experiment.Experiment;
import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.OutputFolder;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.TextFiles;
import io.github.hopt.problem.Tree;
import io.github.hopt.report.TreePicture;
import io.github.hopt.report.internal.map.SolvedNetwork;
import io.github.hopt.report.internal.map.TreeGeoJson;
import io.github.hopt.report.internal.map.TreesPage;
import io.github.hopt.report.internal.text.LimitTable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Shows a solve's trees: each as SVG and GeoJSON when it comes, and all on one page at the end. */
public final class TreeDrawings {
  private final Experiment experiment;
  private final OutputFolder folder;
  private final Map<RowKey, Tree> drawn = new HashMap<>();

  public TreeDrawings(Experiment experiment, OutputFolder folder) {
    this.experiment = experiment;
    this.folder = folder;
  }

  /** Replaces the row's files, unless they show this tree already. */
  void draw(Row row, Tree tree) {
    if (!tree.equals(drawn.put(row.key(), tree))) {
      String title = row.instance().graph() + " (" + row.source() + ")";
      TextFiles.write(folder.treeFile(row.key(), "svg"), TreePicture.svg(tree, title));
      TreeGeoJson.of(tree)
          .ifPresent(json -> TextFiles.write(folder.treeFile(row.key(), "geojson"), json));
    }
  }

  /** Writes the page, unless the run ended before its first row. Returns it if it has a tree. */
  public Optional<Path> writePage(Run run) {
    Path page = folder.path().resolve(TreesPage.NAME);
    if (!run.rows().isEmpty()) {
      TextFiles.write(page, TreesPage.html(networks(run)));
    }
    return drawn.isEmpty() ? Optional.empty() : Optional.of(page);
  }

  /** A table for each network, for the console. */
  public List<String> tables(Run run) {
    return networks(run).stream()
        .flatMap(
            each ->
                LimitTable.lines(each.rows(), Optional.of(each.instance()), each.trees()).stream())
        .toList();
  }

  private List<SolvedNetwork> networks(Run run) {
    return LimitTable.byNetwork(run.rows()).stream().map(this::network).toList();
  }

  private SolvedNetwork network(List<Row> rows) {
    Map<Integer, Tree> trees = new TreeMap<>();
    for (Row row : rows) {
      Optional.ofNullable(drawn.get(row.key()))
          .ifPresent(tree -> trees.put(row.instance().hops(), tree));
    }
    InstanceKey first = rows.get(0).instance();
    return new SolvedNetwork(first.graph(), experiment.instance(first), rows, trees);
  }
}
