package io.github.hopt.exact.internal.evidence;

import static io.github.hopt.exact.internal.evidence.ProofStatement.decimal;

import io.github.hopt.exact.internal.state.Incumbent;
import io.github.hopt.exact.internal.state.Snapshot;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** One attempt at the evidence: its scale, its cases, and what they prove of the best tree. */
final class ProofDraft {
  // The checker's whole numbers stay exact as doubles, with room for sums.
  private static final double MOST_UNITS = 1e13;
  // Rounding the multipliers may cost a bound about this share of what matters.
  private static final double ROUNDING_SHARE = 1e-3;
  // Where amounts have no common step, no LP closes the last digits.
  private static final BigDecimal NEARLY = new BigDecimal("0.999999999");
  private static final MathContext CLAIM_DIGITS = new MathContext(11, RoundingMode.FLOOR);

  final WholeProblem problem;
  final BigDecimal scale;
  final ProofCase first = new ProofCase(null);

  /** The characters of all steps so far. */
  long size;

  private final Incumbent incumbent;
  private double objective = Double.NaN;
  private BigDecimal step = BigDecimal.ZERO;
  private BigDecimal goal = BigDecimal.ZERO;

  /** A bound may be off by a small share of the step, or of {@code slack} if that is more. */
  ProofDraft(WholeProblem problem, Incumbent incumbent, double slack) {
    this.problem = problem;
    this.incumbent = incumbent;
    double unit =
        ROUNDING_SHARE * Math.max(slack, incumbent.snapshot().step()) / problem.core.nodeCount();
    double magnitude =
        incumbent.snapshot().hasTree() ? incumbent.magnitude() : 1 + incumbent.magnitude();
    double most = MOST_UNITS / Math.max(1e-100, magnitude);
    scale =
        BigDecimal.ONE.scaleByPowerOfTen(
            (int) Math.min(Math.ceil(-Math.log10(unit)), Math.floor(Math.log10(most))));
    // No loss is negative.
    first.close(problem.core.isBudgeted() ? "bound 0\n" : "bound\n", 0);
  }

  /** The least bound, times the scale, that settles a case. It falls with each better tree. */
  double enough() {
    Snapshot best = incumbent.snapshot();
    if (best.objective() != objective) {
      objective = best.objective();
      step = best.step() * scale.doubleValue() >= 1 ? decimal(best.step()) : BigDecimal.ZERO;
      if (!best.hasTree()) {
        goal =
            decimal(incumbent.magnitude())
                .add(BigDecimal.ONE)
                .divide(NEARLY, MathContext.DECIMAL64);
      } else {
        BigDecimal loss = problem.loss(best.parents());
        goal = step.signum() > 0 ? loss : loss.multiply(NEARLY).round(CLAIM_DIGITS);
      }
    }
    return neededFor(goal);
  }

  boolean isComplete() {
    return first.bound() >= enough();
  }

  /** Whether there is no tree at all. */
  boolean provesNone() {
    return isComplete() && !incumbent.snapshot().hasTree();
  }

  /** No tree has a smaller objective. */
  BigDecimal claim() {
    if (isComplete()) {
      return goal;
    }
    BigDecimal proven = decimal(first.bound()).divide(scale);
    return step.signum() > 0
        ? proven.divide(step, 0, RoundingMode.CEILING).multiply(step)
        : proven.round(CLAIM_DIGITS);
  }

  private double neededFor(BigDecimal claim) {
    return step.signum() > 0
        ? claim.subtract(step).multiply(scale).setScale(0, RoundingMode.FLOOR).doubleValue() + 1
        : claim.multiply(scale).setScale(0, RoundingMode.CEILING).doubleValue();
  }

  void write(Writer out) throws IOException {
    BigDecimal claim = claim();
    out.write("claim " + (provesNone() ? "none" : problem.valueText(claim)) + "\n");
    out.write("scale " + scale.toPlainString() + "\n");
    first.write(neededFor(claim), out);
  }
}
