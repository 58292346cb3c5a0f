package io.github.hopt.maven;

import io.github.hopt.experiment.Option;
import io.github.hopt.experiment.Runner;
import io.github.hopt.experiment.Settings;
import io.github.hopt.experiment.WorkerSetup;
import io.github.hopt.linear.LpBackend;
import io.github.hopt.linear.MipBackend;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that solves rows in a worker JVM. */
abstract class RunningMojo extends WritingMojo {
  private static final int DEFAULT_SECONDS = 60;
  private static final int MOST_THREADS = 1024;

  @Parameter(defaultValue = "${plugin.artifacts}", readonly = true, required = true)
  private List<Artifact> pluginArtifacts = List.of();

  /** The time for one row: seconds, or a number with its unit, such as 90s, 10m or 10h. */
  @Parameter(property = "hopt.timeLimit", defaultValue = "" + DEFAULT_SECONDS)
  private @Nullable String timeLimit;

  /** How many rows are solved side by side. By default, as many as there are cores. */
  @Parameter(property = "hopt.threads")
  private @Nullable String threads;

  /**
   * The most heap for the worker JVM, such as 512m or 4g. By default, 60% of the machine's memory.
   * Native solvers take theirs on top.
   */
  @Parameter(property = "hopt.memory")
  private @Nullable String memory;

  /** Fixes the solvers' random choices. */
  @Parameter(property = "hopt.seed", defaultValue = "0")
  private @Nullable String seed;

  /** The settings of a run that leaves the backends as they are. */
  final Settings settings() {
    return settings(false, LpBackend.DEFAULT, MipBackend.DEFAULT);
  }

  final Settings settings(boolean literal, LpBackend lpBackend, MipBackend mipBackend) {
    int cores = Runtime.getRuntime().availableProcessors();
    return new Settings(
        Option.of("timeLimit", timeLimit).seconds(DEFAULT_SECONDS),
        (int) Option.of("threads", threads).whole(1, MOST_THREADS, cores),
        literal,
        lpBackend.name().toLowerCase(Locale.ROOT),
        mipBackend.name().toLowerCase(Locale.ROOT),
        Option.of("seed", seed).whole(0, Integer.MAX_VALUE, 0));
  }

  /** A runner whose worker has the plugin's class path, and with it users' formulations. */
  final Runner runner() {
    String tempFolder = System.getProperty("java.io.tmpdir");
    return new Runner(
        new WorkerSetup(
            pluginArtifacts.stream().map(artifact -> artifact.getFile().toPath()).toList(),
            Option.of("memory", memory).megabytes(),
            Path.of(session().getUserProperties().getProperty("java.io.tmpdir", tempFolder))));
  }
}
