package io.github.hopt.job.internal;

import io.github.hopt.experiment.OutputFolder;
import io.github.hopt.experiment.Settings;
import io.github.hopt.experiment.internal.store.OwnFiles;
import io.github.hopt.experiment.internal.worker.SideWorker;
import io.github.hopt.job.internal.frontend.FrontEnd;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.JobOutcome.Ending;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.job.internal.request.JobSettings;
import io.github.hopt.job.internal.request.NetworkRequest;
import io.github.hopt.job.internal.request.RunSetup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** One call of a goal. */
abstract class Job {
  final FrontEnd frontEnd;
  final JobSettings settings;
  final JobLog log;

  Job(FrontEnd frontEnd) {
    this.frontEnd = frontEnd;
    this.settings = new JobSettings(frontEnd);
    this.log = frontEnd.log();
  }

  abstract JobOutcome run();

  OutputFolder lockOutput() {
    return OutputFolder.lock(settings.path(Setting.OUTPUT));
  }

  /** The guard of the output folder, which knows every file that the goal's settings name. */
  OwnFiles ownFiles(Goal goal, OutputFolder folder) {
    List<Path> inputs = new ArrayList<>();
    for (Setting setting : goal.settings()) {
      if (setting == Setting.GRAPHS) {
        settings.entries(setting).forEach(entry -> inputs.add(settings.path(setting, entry)));
      } else if (setting.valueLabel().equals("FILE")
          ? settings.get(setting).isSet()
          : setting == Setting.ROOT_AT && settings.hasRootFile()) {
        inputs.add(settings.path(setting));
      }
    }
    return new OwnFiles(folder.path(), inputs);
  }

  SideWorker sideWorker(Settings solving, BooleanSupplier stop) {
    return new SideWorker(
        RunSetup.worker(settings, frontEnd), solving, line -> log.debug("Worker: " + line), stop);
  }

  static JobOutcome failing(JobOutcome done, Ending ending, List<String> failures) {
    return failures.isEmpty() ? done : done.but(ending, NetworkRequest.listing(failures));
  }
}
