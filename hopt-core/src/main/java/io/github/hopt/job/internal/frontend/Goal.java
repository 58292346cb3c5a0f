package io.github.hopt.job.internal.frontend;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a user can ask for, as a Maven goal or as a command. */
public enum Goal {
  SOLVE("Finds the best tree for your own network within your limits, and draws it."),
  CHECK(
      "Prices a design of yours under the settings of solve, and lists every rule that it breaks."),
  BENCHMARK("Runs a matrix of instances and models, writes the reports, then applies the gate."),
  REPORT("Merges saved results, writes the reports, then applies the gate. It solves nothing."),
  VERIFY("Checks proof files in exact arithmetic and, with an input, that they are about it."),
  REFUTE("Looks for a small instance on which a claim of the gate fails or a model is invalid."),
  EXPORT(
      "Writes a formulation of your own network as .lp and .mps, for Gurobi, CPLEX or another solver."),
  FETCH(
      "Downloads OR-Library's capmst1.txt, which holds seven of the paper's graphs, and checks it.");

  // The goals that have settings in common.
  static final Goal[] READING = {SOLVE, EXPORT, BENCHMARK};
  static final Goal[] ON_OWN_NETWORKS = {SOLVE, EXPORT};
  static final Goal[] SOLVING = {SOLVE, BENCHMARK};
  static final Goal[] WITH_A_WORKER = {SOLVE, BENCHMARK, REFUTE};
  static final Goal[] GATED = {BENCHMARK, REPORT};

  private final String purpose;

  Goal(String purpose) {
    this.purpose = purpose;
  }

  public String purpose() {
    return purpose;
  }

  /** The name that users type. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The settings that every front end offers for this goal. */
  public List<Setting> settings() {
    return Stream.of(Setting.values()).filter(setting -> setting.isFor(this)).toList();
  }
}
