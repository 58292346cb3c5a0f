package io.github.hopt.problem.internal.rule;

import io.github.hopt.problem.Breach;
import io.github.hopt.problem.Design;
import io.github.hopt.problem.Instance;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.Consumer;

/** One rule of a tree. Its check shares no code with the solvers. */
interface TreeRule {
  /** Reports each place at which the design breaks it. */
  void check(Design design, Consumer<Breach> breaches);

  /** Why no tree keeps it, if a quick argument shows that. */
  default Optional<Obstacle> obstacle(Instance instance) {
    return Optional.empty();
  }

  static String quoted(Instance instance, int node) {
    return "'" + instance.graph().label(node) + "'";
  }

  /** The amount with six digits, or as many more as tell it from its limit. */
  static String beside(double amount, double limit) {
    int digits = Math.max(6, (int) Math.log10(amount) + 1);
    while (digits < 17 && rounded(amount, digits) == rounded(limit, digits)) {
      digits++;
    }
    return plain(rounded(amount, digits));
  }

  private static double rounded(double amount, int digits) {
    return BigDecimal.valueOf(amount).round(new MathContext(digits)).doubleValue();
  }

  static String plain(double amount) {
    return BigDecimal.valueOf(amount).stripTrailingZeros().toPlainString();
  }
}
