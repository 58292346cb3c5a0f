package io.github.hopt.formulation;

import io.github.hopt.linear.Solution;
import io.github.hopt.problem.Result;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The bound of an LP relaxation, and the point at which it is attained. */
public final class LpSolution {
  // Backends leave noise below this.
  private static final double ZERO = 1e-9;

  private final Result result;
  private final Map<String, Double> values = new LinkedHashMap<>();
  private final Map<Integer, Double> arcs = new LinkedHashMap<>();

  LpSolution(Result result) {
    this.result = result;
  }

  LpSolution(Result result, TreeModel model, Solution point) {
    this(result);
    for (int arc = 0; arc < model.graph().arcCount(); arc++) {
      if (point.value(model.x(arc)) > ZERO) {
        arcs.put(arc, point.value(model.x(arc)));
      }
    }
    model
        .linear()
        .forEachValue(
            point,
            ZERO,
            (name, value) -> {
              // Names of nodes may hold underscores, so two variables can have one name.
              String own = name;
              while (values.putIfAbsent(own, value) != null) {
                own += "'";
              }
            });
  }

  /** What {@link ModelSolver#relax} gives. Unless it is optimal, there is no point. */
  public Result result() {
    return result;
  }

  /** By arc of the graph, each x that is not 0. */
  public Map<Integer, Double> arcs() {
    return Collections.unmodifiableMap(arcs);
  }

  /**
   * Each variable that is not 0, by its family and subscripts, as in {@code y_7_2}. Those of the
   * {@link #arcs} come first, in the same order.
   */
  public Map<String, Double> values() {
    return Collections.unmodifiableMap(values);
  }
}
