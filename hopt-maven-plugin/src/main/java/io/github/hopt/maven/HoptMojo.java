package io.github.hopt.maven;

import static java.util.Objects.requireNonNull;

import io.github.hopt.experiment.Option;
import io.github.hopt.experiment.internal.running.ShutdownWatch;
import io.github.hopt.job.internal.Jobs;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.JobOutcome.Ending;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.problem.HoptException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.spi.connector.transport.TransporterProvider;
import org.jspecify.annotations.Nullable;

/**
 * Hands a goal's parameters to its job, and turns the outcome into a failure of the build. The
 * build generates a subclass for each {@link Goal}, which holds the parameters.
 */
abstract class HoptMojo extends AbstractMojo {
  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private @Nullable MavenSession session;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private @Nullable MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private @Nullable MojoExecution execution;

  /** Skips the goal. */
  @Parameter(property = "hopt.skip", defaultValue = "false")
  private @Nullable String skip;

  private final Goal goal;
  // Null in the goals that download nothing.
  private final @Nullable TransporterProvider transporters;

  HoptMojo(Goal goal, @Nullable TransporterProvider transporters) {
    this.goal = goal;
    this.transporters = transporters;
  }

  /** The parameter's text; null if it has none, or if the goal lacks it. */
  abstract @Nullable String value(Setting setting);

  @Override
  public final void execute() throws MojoFailureException {
    JobLog log = new MavenLog(getLog());
    try (ShutdownWatch watch = new ShutdownWatch()) {
      MavenFrontEnd build =
          new MavenFrontEnd(
              requireNonNull(session),
              requireNonNull(project),
              requireNonNull(execution),
              this::value,
              transporters,
              log,
              watch);
      if (Option.of("skip", skip).flag(false)) {
        log.info("Skipped, as hopt.skip is true.");
      } else if (build.isFirstOfItsKind()) {
        build.checkPropertyNames().forEach(log::warn);
        JobOutcome outcome = Jobs.run(goal, build);
        if (outcome.ending() != Ending.DONE) {
          throw failure(outcome.message());
        }
      } else {
        log.info("Skipped, as the goal has run with these settings in this build.");
      }
    } catch (HoptException e) {
      getLog().debug(e);
      throw failure(log.spelled(e.message()));
    }
  }

  private static MojoFailureException failure(String message) {
    return new MojoFailureException(JobLog.indented(message));
  }
}
