package io.github.hopt.exact.internal.evidence;

import io.github.hopt.exact.VerifiedBounds;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.exact.internal.state.Allowance;
import io.github.hopt.exact.internal.state.Incumbent;
import io.github.hopt.exact.internal.state.Solve;
import io.github.hopt.exact.internal.state.Thresholds;
import io.github.hopt.exact.internal.state.WorkBudget;
import io.github.hopt.internal.output.AtomicFile;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Writes the proof of a result. */
public final class ProofWriter {
  // Up to so many arcs times layers, the LP needs no ascent before it to fall back on.
  private static final double SMALL_SIZE = 1e6;
  private static final int LAYERS_FOR_LENGTHS = 30;
  // What a unit of a layered graph's size takes of the heap, with the LP on it.
  private static final int BYTES_PER_UNIT = 120;
  private static final long MOST_CHARACTERS = 500_000_000;
  // An ascent's bound may lose a small share of this share of the gap to shorter numbers.
  private static final double SLACK = 0.5;

  private final WholeProblem problem;
  private final Incumbent incumbent;
  private final Control control;
  private final Allowance allowance;
  private final long start = System.nanoTime();
  private final List<ProofDraft> drafts = new ArrayList<>();

  private ProofWriter(Instance instance, Control control, long bytes) {
    this.control = control;
    allowance = new Allowance(1, () -> 1, bytes);
    problem = new WholeProblem(new ProofStatement(instance));
    incumbent =
        new Incumbent(problem.core, () -> false, () -> Double.POSITIVE_INFINITY, news -> {});
  }

  /**
   * Searches for the evidence, within the control's time limit, and writes the best that it has.
   *
   * @param bytes its share of the heap
   * @throws HoptException if proofs do not cover the instance
   */
  public static void write(
      Instance instance, Result result, Control control, long bytes, Writer out)
      throws IOException {
    ProofWriter writer = new ProofWriter(instance, control, bytes);
    result
        .tree()
        .ifPresent(tree -> writer.incumbent.offer(writer.problem.statement.parentsOf(tree)));
    writer.search(
        result.status() != Status.TIME_LIMIT, result.upper().orElse(0) - result.lower().orElse(0));
    writer.write(out);
  }

  /** The same into a gzipped file, which the checker then verifies. */
  public static VerifiedBounds write(
      Instance instance, Result result, Control control, long bytes, Path file) throws IOException {
    AtomicFile.writeBytes(
        file,
        packed ->
            AtomicFile.writeText(
                new GZIPOutputStream(packed), out -> write(instance, result, control, bytes, out)));
    try {
      return ProofVerifier.verify(file);
    } catch (HoptException refusal) {
      throw new HoptException(
          Message.of("The checker does not accept hopt's own proof: %s", refusal.message()),
          refusal);
    }
  }

  private void search(boolean wasProven, double gap) {
    CoreProblem core = problem.core;
    ProofDraft plain = new ProofDraft(problem, incumbent, 0);
    drafts.add(plain);
    double largestLayers =
        Math.min(
            (double) Thresholds.DEFAULT.layeredSize(), (double) allowance.bytes() / BYTES_PER_UNIT);
    double layers =
        core.hasLevels()
            ? Math.min(core.nodeCount(), core.pathLimit().span)
            : core.limitsPaths() ? LAYERS_FOR_LENGTHS : 1;
    if (core.nodeCount() > Thresholds.DEFAULT.smallNodes()
        && (!wasProven || layers * core.arcCount() > SMALL_SIZE)) {
      // What the solver has proven, the LP is likely to prove again, so it gets most of the time.
      double share = (wasProven ? 0.25 : 1) / core.pathLimits().size();
      for (PathLimit limit : core.pathLimits()) {
        ProofDraft draft = new ProofDraft(problem, incumbent, SLACK * Math.max(0, gap));
        attempt(
            draft,
            share * drafts.size(),
            solve -> new AscentEvidence(draft, limit, largestLayers).run(solve));
        drafts.add(draft);
      }
    }
    attempt(plain, 1, solve -> new PlainSearch(plain, solve).run(largestLayers));
  }

  /** Runs a search until this share of the time has passed, unless a draft is complete. */
  private void attempt(ProofDraft draft, double share, Consumer<Solve> search) {
    double nanos = share * TimeUnit.NANOSECONDS.convert(control.timeLimit());
    LongSupplier left = () -> (long) (nanos - (System.nanoTime() - start));
    long mostCharacters = Math.min(MOST_CHARACTERS, allowance.bytes() / 4);
    WorkBudget work =
        new WorkBudget(
            Thresholds.DEFAULT.pollWork(),
            () ->
                left.getAsLong() <= 0
                    || draft.size > mostCharacters
                    || control.cancelled().getAsBoolean()
                    || Thread.currentThread().isInterrupted());
    if (drafts.stream().noneMatch(ProofDraft::isComplete) && !work.isSpent()) {
      Solve solve =
          new Solve(
              incumbent,
              work,
              new SplittableRandom(control.seed()),
              left,
              allowance,
              Thresholds.DEFAULT);
      try {
        work.run(() -> search.accept(solve));
      } catch (OutOfMemoryError tooLarge) {
        // The steps so far stand.
      }
    }
  }

  private void write(Writer out) throws IOException {
    out.write("hopt-proof 1\n");
    for (Stream<String> part : List.of(problem.statement.comments(), problem.statement.text())) {
      for (Iterator<String> lines = part.iterator(); lines.hasNext(); ) {
        out.append(lines.next()).append('\n');
      }
    }
    if (incumbent.snapshot().hasTree()) {
      int[] parents = incumbent.parents();
      out.write("tree " + problem.valueText(problem.loss(parents)) + "\n");
      for (int node : Trees.preorder(problem.core, parents)) {
        out.write(node == problem.core.root() ? "" : (parents[node] + 1) + " " + (node + 1) + "\n");
      }
    }
    Collections.max(drafts, Comparator.comparing(ProofDraft::claim)).write(out);
    out.write("end\n");
  }
}
