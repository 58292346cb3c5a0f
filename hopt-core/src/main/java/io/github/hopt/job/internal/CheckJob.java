package io.github.hopt.job.internal;

import io.github.hopt.experiment.Subject;
import io.github.hopt.job.internal.frontend.FrontEnd;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.job.internal.request.NetworkRequest;
import io.github.hopt.problem.DesignCheck;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import io.github.hopt.report.internal.text.DesignFacts;
import java.util.ArrayList;
import java.util.List;

/** Prices a design, and lists the rules that it breaks. It writes no file. */
final class CheckJob extends Job {
  CheckJob(FrontEnd frontEnd) {
    super(frontEnd);
  }

  @Override
  JobOutcome run() {
    if (!settings.get(Setting.TREE).isSet()) {
      throw new HoptException(
          Message.of(
              "There is no design to check. Name a tree's file or a table of links, as in %s",
              new Remedy("tree", "design.csv")));
    }
    NetworkRequest request = new NetworkRequest(settings, log);
    if (!request.lists().isEmpty()) {
      throw request
          .lists()
          .get(0)
          .wrong("A design is checked against one value of each limit. Give one.");
    }
    List<String> failures = new ArrayList<>();
    List<Subject> subjects = request.subjects(Setting.TREE, failures);
    if (subjects.size() + failures.size() > 1) {
      throw new HoptException(
          "A design is checked against one problem on one network. Name one file, and at most one problem.");
    }
    Subject subject = subjects.get(0);
    DesignCheck check =
        subject
            .network()
            .checkDesign(subject.network().instance(subject.problem(), subject.hops()))
            .orElseThrow();
    JobOutcome outcome = JobOutcome.checked(settings.path(Setting.OUTPUT), check);
    if (check.isSound()) {
      log.result(DesignFacts.summary("The design", check, subject.network().costUnit()));
      return outcome;
    }
    log.result(DesignFacts.price("The design", check, subject.network().costUnit()));
    DesignFacts.breaches(check).forEach(log::result);
    return outcome.but(JobOutcome.Ending.FAILED, DesignFacts.verdict("The design", check));
  }
}
