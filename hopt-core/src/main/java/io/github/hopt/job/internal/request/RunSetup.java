package io.github.hopt.job.internal.request;

import io.github.hopt.experiment.Settings;
import io.github.hopt.experiment.WorkerSetup;
import io.github.hopt.job.internal.frontend.FrontEnd;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.linear.LpBackend;
import io.github.hopt.linear.MipBackend;
import java.util.Locale;

/** The settings that the jobs with a worker share. */
public final class RunSetup {
  private static final int MOST_THREADS = 1024;

  private RunSetup() {}

  /** What a job does not offer, such as the backends in {@code solve}, stays at its default. */
  public static Settings solving(JobSettings settings) {
    int cores = Runtime.getRuntime().availableProcessors();
    return new Settings(
        settings.orDefault(Setting.TIME_LIMIT).seconds(0),
        (int) settings.get(Setting.THREADS).whole(1, MOST_THREADS, cores),
        settings.get(Setting.LITERAL).flag(false),
        settings.get(Setting.LP_BACKEND).choice(LpBackend.DEFAULT).name().toLowerCase(Locale.ROOT),
        settings
            .get(Setting.MIP_BACKEND)
            .choice(MipBackend.DEFAULT)
            .name()
            .toLowerCase(Locale.ROOT),
        settings.get(Setting.SEED).whole(0, Integer.MAX_VALUE, 0));
  }

  public static WorkerSetup worker(JobSettings settings, FrontEnd frontEnd) {
    return new WorkerSetup(
        frontEnd.classPath(), settings.get(Setting.MEMORY).megabytes(), frontEnd.tempFolder());
  }
}
