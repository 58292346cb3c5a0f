package io.github.hopt.job.internal.progress;

import io.github.hopt.experiment.Experiment;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.internal.store.FileAccess;
import io.github.hopt.experiment.internal.store.OwnFiles;
import io.github.hopt.experiment.internal.store.TreeFiles;
import io.github.hopt.internal.output.AtomicFile;
import io.github.hopt.io.Network;
import io.github.hopt.io.Source;
import io.github.hopt.io.internal.map.CoordinateSystem;
import io.github.hopt.io.internal.map.MapModule;
import io.github.hopt.io.internal.network.MapNotes;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.problem.Tree;
import io.github.hopt.problem.internal.geometry.Feature;
import io.github.hopt.report.internal.map.TreeFeatures;
import io.github.hopt.report.internal.map.TreeGeoJson;
import io.github.hopt.report.internal.map.TreesPage;
import io.github.hopt.report.internal.picture.TreeSvg;
import io.github.hopt.report.internal.text.SolvedNetwork;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Draws a solve's trees. A picture that fails gives a warning, and never costs a row. */
public final class TreeDrawings {
  private final TreeFiles trees;
  private final Path page;
  private final JobLog log;
  private final Map<RowKey, Set<Path>> drawn = new HashMap<>();

  /** Refuses a plan whose pictures would replace files of the user's. */
  public TreeDrawings(Experiment experiment, Path folder, OwnFiles own, JobLog log) {
    this.trees = new TreeFiles(folder);
    this.page = folder.resolve(TreesPage.NAME);
    this.log = log;
    own.requireReplaceable(
        Stream.concat(Stream.of(page), trees.paths(experiment.plan(), "svg", "geojson", "gpkg")));
    own.requireReplaceable(PlanTables.paths(experiment, folder));
  }

  void draw(Row row, Tree tree, Network network) {
    drawn.remove(row.key());
    String source = network.source() == Source.FILE ? "" : " (" + row.source() + ")";
    TreeSvg.Caption caption =
        new TreeSvg.Caption(
            row.instance().name() + source,
            row.instance().problem(),
            network.costUnit(),
            network.lengthUnit());
    draw(row.key(), "svg", out -> TreeSvg.write(tree, caption, out));
    if (tree.instance().graph().isGeographic()) {
      draw(row.key(), "geojson", out -> TreeGeoJson.write(tree, out));
    }
    MapNotes.system(tree.instance().graph())
        .ifPresent(
            system ->
                MapModule.find()
                    .ifPresent(
                        module ->
                            add(
                                row.key(),
                                "gpkg",
                                out -> writeGeoPackage(tree, system, module, out))));
  }

  private static void writeGeoPackage(
      Tree tree, CoordinateSystem system, MapModule module, OutputStream out) throws IOException {
    TreeFeatures features = new TreeFeatures(tree);
    UnaryOperator<Feature> moved = feature -> feature.moved(system::exactlyFromWgs84);
    module.writeGeoPackage(
        out, system, features.links().map(moved).toList(), features.nodes().map(moved).toList());
  }

  /** The files that the row's tree really has, its table first. */
  List<Path> filesOf(RowKey row) {
    return Stream.concat(
            Stream.of(trees.path(row, "csv")), drawn.getOrDefault(row, Set.of()).stream())
        .filter(Files::isRegularFile)
        .toList();
  }

  private void draw(RowKey row, String extension, AtomicFile.Content picture) {
    add(row, extension, bytes -> AtomicFile.writeText(bytes, picture));
  }

  private void add(RowKey row, String extension, AtomicFile.Bytes picture) {
    Path file = trees.path(row, extension);
    if (replace(file, picture)) {
      drawn.computeIfAbsent(row, first -> new LinkedHashSet<>()).add(file);
    }
  }

  private boolean draw(Path file, AtomicFile.Content picture) {
    return replace(file, bytes -> AtomicFile.writeText(bytes, picture));
  }

  private boolean replace(Path file, AtomicFile.Bytes picture) {
    try {
      // If the new picture fails, an old one would show a tree that has been replaced.
      Files.deleteIfExists(file);
      AtomicFile.writeBytes(file, picture);
      return true;
    } catch (IOException | RuntimeException | OutOfMemoryError failure) {
      String reason =
          failure instanceof IOException unwritable
              ? FileAccess.reason(unwritable)
              : failure.toString();
      log.warn(
          "Cannot draw %s: %s. The results and the trees' CSV files are complete."
              .formatted(file, reason));
      return false;
    }
  }

  /** The page, if it was written. */
  public Optional<Path> drawPage(List<SolvedNetwork> networks) {
    return Optional.of(page)
        .filter(file -> !networks.isEmpty() && draw(file, out -> TreesPage.write(networks, out)));
  }
}
