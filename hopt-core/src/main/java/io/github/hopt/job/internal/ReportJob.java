package io.github.hopt.job.internal;

import io.github.hopt.experiment.Option;
import io.github.hopt.experiment.OutputFolder;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.SavedRuns;
import io.github.hopt.job.internal.frontend.FrontEnd;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.Setting;
import java.nio.file.Path;
import java.util.List;

/** Merges saved results, writes the reports, then applies the gate. */
final class ReportJob extends Job {

  ReportJob(FrontEnd frontEnd) {
    super(frontEnd);
  }

  @Override
  JobOutcome run() {
    GateCheck gate = new GateCheck(settings, log);
    // Locked before reading, as the results may be in this very folder and still growing.
    try (OutputFolder folder = lockOutput()) {
      ownFiles(Goal.REPORT, folder).requireReportsReplaceable();
      SavedRuns saved = SavedRuns.read(sources(folder), folder.path());
      Option relations = settings.get(Setting.GATE);
      Run run = saved.merged();
      if (relations.isSet()) {
        run = new Run(run.plan().withGate(relations.relations(run.plan().methods())), run.rows());
      }
      if (!saved.havePlans()) {
        log.warn(
            "The results have no run.json beside them, so a missing instance would go unnoticed.");
      }
      saved.saveTo(folder);
      return gate.apply(run, folder.path(), List.of());
    }
  }

  private List<Path> sources(OutputFolder folder) {
    return settings.get(Setting.RESULTS).isSet()
        ? settings.entries(Setting.RESULTS).stream()
            .map(entry -> settings.path(Setting.RESULTS, entry))
            .toList()
        : List.of(folder.path());
  }
}
