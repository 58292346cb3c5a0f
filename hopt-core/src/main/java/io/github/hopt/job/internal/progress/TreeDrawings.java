package io.github.hopt.job.internal.progress;

import io.github.hopt.experiment.Plan;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.internal.store.FileAccess;
import io.github.hopt.experiment.internal.store.OwnFiles;
import io.github.hopt.experiment.internal.store.TreeFiles;
import io.github.hopt.internal.output.AtomicFile;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.problem.Tree;
import io.github.hopt.report.internal.map.TreeGeoJson;
import io.github.hopt.report.internal.map.TreesPage;
import io.github.hopt.report.internal.picture.TreeSvg;
import io.github.hopt.report.internal.text.SolvedNetwork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Draws a solve's trees. A picture that fails gives a warning, and never costs a row. */
public final class TreeDrawings {
  private final TreeFiles trees;
  private final Path page;
  private final JobLog log;

  /** Refuses a plan whose pictures would replace files of the user's. */
  public TreeDrawings(Plan plan, Path folder, OwnFiles own, JobLog log) {
    this.trees = new TreeFiles(folder);
    this.page = folder.resolve(TreesPage.NAME);
    this.log = log;
    own.requireReplaceable(Stream.concat(Stream.of(page), trees.paths(plan, "svg", "geojson")));
  }

  void draw(Row row, Tree tree) {
    String title = row.instance().name() + " (" + row.source() + ")";
    draw(trees.path(row.key(), "svg"), out -> TreeSvg.write(tree, title, out));
    if (tree.instance().graph().isGeographic()) {
      draw(trees.path(row.key(), "geojson"), out -> TreeGeoJson.write(tree, out));
    }
  }

  private boolean draw(Path file, AtomicFile.Content picture) {
    try {
      // If the new picture fails, an old one would show a tree that has been replaced.
      Files.deleteIfExists(file);
      AtomicFile.write(file, picture);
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

  /** Says whether the page was written. */
  boolean drawPage(List<SolvedNetwork> networks) {
    return draw(page, out -> TreesPage.write(networks, out));
  }
}
