package io.github.hopt.maven;

import io.github.hopt.experiment.Option;
import io.github.hopt.experiment.OutputFolder;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.SavedRuns;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Merges saved results, writes the reports, then applies the gate. It solves nothing. */
@Mojo(name = "report", requiresProject = false, aggregator = true, threadSafe = true)
public final class ReportMojo extends WritingMojo {
  /** Results files, or folders that are searched for results.csv. By default, the output folder. */
  @Parameter(property = "hopt.results")
  private @Nullable String results;

  /** Claims that one LP is at least as strong as another, or none. By default, the saved run's. */
  @Parameter(property = "hopt.gate")
  private @Nullable String gate;

  /** Whether a violation fails the build, rather than giving a warning. */
  @Parameter(property = "hopt.failOnViolation", defaultValue = "true")
  private @Nullable String failOnViolation;

  /** An earlier results.csv, or its folder, to compare with. */
  @Parameter(property = "hopt.baseline")
  private @Nullable String baseline;

  /** Whether a baseline that does not exist is an error. Set it to false for a first run. */
  @Parameter(property = "hopt.requireBaseline", defaultValue = "true")
  private @Nullable String requireBaseline;

  /** Fails a run that is slower than the baseline by more than this factor, such as 1.5. */
  @Parameter(property = "hopt.maxSlowdown")
  private @Nullable String maxSlowdown;

  /** For Maven. */
  public ReportMojo() {}

  @Override
  void run() {
    Judge judge = new Judge(this, failOnViolation, baseline, requireBaseline, maxSlowdown);
    // Locked before reading, as the results may be in this very folder and still growing.
    try (OutputFolder folder = OutputFolder.lock(outputPath())) {
      SavedRuns saved = SavedRuns.read(sources(folder), folder.path());
      Option relations = Option.of("gate", gate);
      Run run = saved.merged();
      if (relations.isSet()) {
        run = new Run(run.plan().withGate(relations.relations(run.plan().methods())), run.rows());
      }
      if (!saved.havePlans()) {
        warn("The results have no run.json beside them, so a missing instance would go unnoticed.");
      }
      saved.saveTo(folder);
      judge.judge(run, folder.path());
    }
  }

  private List<Path> sources(OutputFolder folder) {
    Option listed = Option.of("results", results);
    return listed.isSet()
        ? entries(listed).stream().map(entry -> path(listed, entry)).toList()
        : List.of(folder.path());
  }
}
