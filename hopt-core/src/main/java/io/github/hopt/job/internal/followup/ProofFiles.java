package io.github.hopt.job.internal.followup;

import io.github.hopt.exact.ExactSolver;
import io.github.hopt.exact.VerifiedBounds;
import io.github.hopt.exact.internal.evidence.ProofStatement;
import io.github.hopt.exact.internal.evidence.ProofWriter;
import io.github.hopt.experiment.Experiment;
import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.PlannedInstance;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.Settings;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.internal.figures.Tolerance;
import io.github.hopt.experiment.internal.gate.Interval;
import io.github.hopt.experiment.internal.store.FileAccess;
import io.github.hopt.experiment.internal.store.OwnFiles;
import io.github.hopt.experiment.internal.store.TreeFiles;
import io.github.hopt.experiment.internal.worker.SideTask;
import io.github.hopt.experiment.internal.worker.SideWorker;
import io.github.hopt.internal.output.AtomicFile;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.job.internal.request.JobSettings;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Tree;
import io.github.hopt.report.internal.text.Wording;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Writes a proof for each integer row, and has the checker verify it. */
public final class ProofFiles {
  // On top of the search: solving a resumed row again, writing and checking.
  private static final double SPARE_SECONDS = 600;
  // Where amounts have no common step, a proof stops at nine digits.
  private static final double ROUNDING = 2e-9;

  /** A gzipped proof, with what the checker says of it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Checked(byte[] file, VerifiedBounds bounds) implements Serializable {}

  private record Task(double bound, double seconds, long seed, boolean lacksTree)
      implements SideTask<Checked> {
    @Override
    public Checked run(Given given) throws IOException {
      Instance instance = given.instance().orElseThrow();
      Control control = Control.within(Duration.ofNanos(Math.round(seconds * 1e9))).withSeed(seed);
      Result result =
          lacksTree
              ? ExactSolver.solve(instance, control)
              : given
                  .tree()
                  .map(tree -> Result.bounded(tree, bound))
                  .orElse(Result.stopped(0, Double.POSITIVE_INFINITY));
      Path file = Files.createTempFile("proof", ".gz");
      try {
        VerifiedBounds bounds = ProofWriter.write(instance, result, control, given.bytes(), file);
        return new Checked(Files.readAllBytes(file), bounds);
      } finally {
        Files.deleteIfExists(file);
      }
    }
  }

  private final Experiment experiment;
  private final TreeFiles names;
  private final JobLog log;
  private final boolean wanted;
  private final Map<Path, VerifiedBounds> written = new TreeMap<>();
  private final List<String> failures = new ArrayList<>();

  private int weaker;

  /** Refuses at once what it could not prove, or write. Unless it is asked for, it does nothing. */
  public ProofFiles(JobSettings settings, Experiment experiment, OwnFiles own, JobLog log) {
    this.experiment = experiment;
    this.log = log;
    names = TreeFiles.ofProofs(settings.path(Setting.OUTPUT));
    wanted = settings.get(Setting.PROOF).flag(false);
    if (!wanted) {
      return;
    }
    if (experiment.plan().methods().stream().noneMatch(method -> method.stage() == Stage.IP)) {
      throw settings
          .get(Setting.PROOF)
          .wrong(
              Message.of(
                  "A proof is about a tree, and the run has only LPs. Add exact to %s.",
                  Remedy.of("models")));
    }
    for (PlannedInstance planned : experiment.plan().instances()) {
      try {
        ProofStatement.requireCovered(experiment.instance(planned.key()));
      } catch (HoptException refusal) {
        throw new HoptException(
            Message.of("%s: %s", planned.key().name(), refusal.message()), refusal);
      }
    }
    own.requireReplaceable(names.paths(experiment.plan(), "proof.gz"));
  }

  public boolean areWanted() {
    return wanted;
  }

  public Map<Path, VerifiedBounds> written() {
    return written;
  }

  /** Returns a message for each proof that could not be written. */
  public List<String> write(Run run, Function<RowKey, Optional<Tree>> trees, SideWorker worker) {
    Settings settings = run.plan().settings();
    List<SideWorker.Order<Checked>> orders =
        run.rows().stream()
            .filter(
                row -> wanted && row.method().stage() == Stage.IP && row.status() != Status.ERROR)
            .map(row -> order(row, trees.apply(row.key()), settings))
            .toList();
    if (!orders.isEmpty() && !worker.isStopped()) {
      log.info(
          "Writing %s. The search for one may take %s."
              .formatted(
                  Wording.count(orders.size(), "proof"), Figures.duration(settings.timeLimit())));
      worker.run(orders, 2 * settings.timeLimit() + SPARE_SECONDS);
      log.info(
          "%s written and verified: %s"
              .formatted(Wording.count(written.size(), "proof"), names.folder()));
    }
    if (weaker > 0) {
      log.warn(
          Message.of(
              "Proofs that leave a gap though their row has none: %s. Raise %s.",
              weaker, Remedy.of("timeLimit")));
    }
    return failures;
  }

  private SideWorker.Order<Checked> order(Row row, Optional<Tree> tree, Settings settings) {
    Instance instance = experiment.instance(row.instance());

    Interval claimed = Interval.of(row);
    // A resumed run has its earlier trees only as files.
    boolean lacksTree = tree.isEmpty() && (row.solved() || row.value().isPresent());
    return new SideWorker.Order<>(
        new Task(
            instance.problem().maximizes() ? claimed.upper() : claimed.lower(),
            settings.timeLimit(),
            settings.seed(),
            lacksTree),
        Optional.of(instance),
        tree,
        proof -> save(row, proof),
        reason ->
            failures.add(
                log.spelled(Message.of("%s: there is no proof. %s", row.instance(), reason))));
  }

  private void save(Row row, Checked proof) {
    Path file = names.path(row.key(), "proof.gz");
    try {
      AtomicFile.writeBytes(file, out -> out.write(proof.file));
    } catch (IOException e) {
      throw FileAccess.unwritable(file, e);
    }
    VerifiedBounds proven = proof.bounds;
    written.put(file, proven);
    log.info(row.instance() + ": " + proven);
    Interval claimed = Interval.of(row);
    weaker += row.solved() && isAbove(proven.upper(), proven.lower(), ROUNDING) ? 1 : 0;
    boolean hasTree =
        Double.isFinite(row.instance().problem().maximizes() ? proven.lower() : proven.upper());
    // A MIP backend is as exact as an LP.
    double tolerance = row.method().equals(Method.EXACT) ? ROUNDING : Tolerance.between(1, 1);
    boolean contradicts =
        row.status() == Status.INFEASIBLE
            ? hasTree
            : !proven.isInfeasible()
                && (isAbove(claimed.lower(), proven.upper(), tolerance)
                    || isAbove(proven.lower(), claimed.upper(), tolerance));
    if (contradicts) {
      failures.add(
          "%s: the proof contradicts %s, which gives %s."
              .formatted(row.instance(), row.method(), Interval.state(row)));
    }
  }

  private static boolean isAbove(double first, double second, double share) {
    return first - second > share * Math.max(1, Math.min(Math.abs(first), Math.abs(second)));
  }
}
