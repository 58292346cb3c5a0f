package io.github.hopt.experiment.internal.plan;

import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.Published;
import io.github.hopt.experiment.internal.figures.Amounts;
import io.github.hopt.io.PublishedResults;
import java.util.HashMap;
import java.util.Map;

/** Looks up what has been published, in the form that a plan keeps. */
public final class Publications {
  /** Stands in for a model's name beside the values of the DIMACS instances. */
  private static final String DIMACS_AUTHORS = "sinnl-ljubic";

  private Publications() {}

  public static Map<String, Published> of(String publishedAs, InstanceKey key) {
    Map<String, Published> byModel = new HashMap<>();
    PublishedResults.Entry entry =
        PublishedResults.find(publishedAs, key.problem(), key.hops()).orElse(null);
    if (entry != null && entry.models().isEmpty()) {
      byModel.put(DIMACS_AUTHORS, of(Double.NaN, entry.lower(), entry.upper(), Double.NaN));
    } else if (entry != null) {
      entry
          .models()
          .forEach(
              (model, its) ->
                  byModel.put(model, of(its.lpBound(), its.lower(), its.upper(), its.seconds())));
    }
    return byModel;
  }

  private static Published of(double lpBound, double lower, double upper, double seconds) {
    return new Published(
        Amounts.finite(lpBound),
        Amounts.finite(lower),
        Amounts.finite(upper),
        Amounts.finite(seconds));
  }
}
