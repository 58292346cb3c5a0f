package io.github.hopt.experiment;

import io.github.hopt.problem.Result;
import io.github.hopt.problem.Tree;
import java.util.List;
import java.util.Optional;

/** Is told how a run is going, on the thread that called the runner. */
@Deprecated
public interface RunListener {
  /** The run is under way, and has these rows to solve. A resumed run has fewer than its plan. */
  default void begun(Plan plan, List<RowKey> rows) {}

  /** A row's clock has started. That happens again if its worker is lost. */
  default void started(RowKey row) {}

  /** An integer row has a better tree or bound. */
  default void improved(RowKey row, Result result) {}

  /** A row has been saved, and its tree if it has one. */
  default void finished(Row row, Optional<Tree> tree) {}

  /** The worker died or had to be stopped; the run goes on with another. */
  default void workerLost(String explanation) {}

  /** A solver or a formulation printed this line. */
  default void workerPrinted(String line) {}
}
