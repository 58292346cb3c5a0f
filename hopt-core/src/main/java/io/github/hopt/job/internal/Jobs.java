package io.github.hopt.job.internal;

import io.github.hopt.job.internal.frontend.FrontEnd;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.problem.HoptException;

/** The one way from a front end into hopt. */
public final class Jobs {
  private Jobs() {}

  /**
   * Does the goal's work.
   *
   * @throws HoptException if a setting or the input will not do, or the work cannot begin
   */
  public static JobOutcome run(Goal goal, FrontEnd frontEnd) {
    return switch (goal) {
      case SOLVE -> new SolveJob(frontEnd).run();
      case CHECK -> new CheckJob(frontEnd).run();
      case BENCHMARK -> new BenchmarkJob(frontEnd).run();
      case REPORT -> new ReportJob(frontEnd).run();
      case VERIFY -> new VerifyJob(frontEnd).run();
      case REFUTE -> new RefuteJob(frontEnd).run();
      case EXPORT -> new ExportJob(frontEnd).run();
      case FETCH -> new FetchJob(frontEnd).run();
    };
  }
}
