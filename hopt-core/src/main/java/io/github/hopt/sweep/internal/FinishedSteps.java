package io.github.hopt.sweep.internal;

import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The final results of a sweep. No tree is worse than that of a tighter step, and no bound is
 * weaker than that of a looser one.
 */
public final class FinishedSteps {
  private final NavigableMap<Integer, Finished> byStep = new TreeMap<>();

  private record Finished(Instance instance, Result result) {}

  /** Returns the results that are new or have changed, by step, the added one first. */
  public Map<Integer, Result> add(int step, Instance instance, Result found) {
    Result result = found;
    // The nearest steps have the best to offer, which spares checking the others' trees.
    for (Finished tighter : byStep.headMap(step, false).descendingMap().values()) {
      result = ResultMerge.of(instance, result, tighter.result(), false);
    }
    for (Finished looser : byStep.tailMap(step, false).values()) {
      result = ResultMerge.of(instance, result, looser.result(), true);
    }
    Map<Integer, Result> changes = new LinkedHashMap<>(Map.of(step, result));
    for (Map.Entry<Integer, Finished> entry : byStep.entrySet()) {
      Finished other = entry.getValue();
      Result better =
          ResultMerge.of(other.instance(), other.result(), result, step > entry.getKey());
      if (!better.equals(other.result())) {
        entry.setValue(new Finished(other.instance(), better));
        changes.put(entry.getKey(), better);
      }
    }
    byStep.put(step, new Finished(instance, result));
    return changes;
  }
}
