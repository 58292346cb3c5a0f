package io.github.hopt.job.internal.frontend;

import io.github.hopt.exact.VerifiedBounds;
import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.Violation;
import io.github.hopt.problem.DesignCheck;
import io.github.hopt.problem.LeftOutSite;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * How a job ended, once it had written all that it could.
 *
 * @param message why it is not done, on one line or several; else empty
 * @param folder where it wrote
 * @param violations the gate's; in a solve, the rows in error
 * @param files the models that it exported, or the file that it fetched
 * @param leftOut the sites that a row does without
 * @param start the design that a row started from
 * @param design the one that it checked
 * @param proofs those that it verified, in their order
 */
public record JobOutcome(
    Ending ending,
    String message,
    Path folder,
    List<Row> rows,
    List<Violation> violations,
    List<Path> files,
    Function<InstanceKey, List<LeftOutSite>> leftOut,
    Function<InstanceKey, Optional<DesignCheck>> start,
    Optional<DesignCheck> design,
    Map<Path, VerifiedBounds> proofs) {

  /** The kinds of end that a script may want to tell apart. */
  public enum Ending {
    DONE,
    /**
     * The gate is broken, a design or a proof is not sound, a claim is refuted, a network has no
     * tree, or a row is in error.
     */
    FAILED,
    /** Some of the input was left out. */
    BAD_INPUT,
    INTERRUPTED
  }

  public static JobOutcome done(Path folder, List<Row> rows, List<Violation> violations) {
    return new JobOutcome(
        Ending.DONE,
        "",
        folder,
        rows,
        violations,
        List.of(),
        row -> List.of(),
        row -> Optional.empty(),
        Optional.empty(),
        Map.of());
  }

  public static JobOutcome done(Path folder, List<Path> files) {
    return new JobOutcome(
        Ending.DONE,
        "",
        folder,
        List.of(),
        List.of(),
        List.copyOf(files),
        row -> List.of(),
        row -> Optional.empty(),
        Optional.empty(),
        Map.of());
  }

  public static JobOutcome checked(Path folder, DesignCheck design) {
    return new JobOutcome(
        Ending.DONE,
        "",
        folder,
        List.of(),
        List.of(),
        List.of(),
        row -> List.of(),
        row -> Optional.empty(),
        Optional.of(design),
        Map.of());
  }

  public JobOutcome startedFrom(Function<InstanceKey, Optional<DesignCheck>> designs) {
    return new JobOutcome(
        ending, message, folder, rows, violations, files, leftOut, designs, design, proofs);
  }

  /** The same results, with another end. */
  public JobOutcome but(Ending other, String why) {
    return new JobOutcome(
        other, why, folder, rows, violations, files, leftOut, start, design, proofs);
  }

  public JobOutcome leavingOut(Function<InstanceKey, List<LeftOutSite>> sites) {
    return new JobOutcome(
        ending, message, folder, rows, violations, files, sites, start, design, proofs);
  }

  public JobOutcome verified(Map<Path, VerifiedBounds> bounds) {
    return new JobOutcome(
        ending, message, folder, rows, violations, files, leftOut, start, design, bounds);
  }
}
