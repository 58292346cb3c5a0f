package io.github.hopt.experiment;

import io.github.hopt.io.PublishedResults;
import java.util.HashMap;
import java.util.Map;

/** Looks up what has been published, in the form that a plan keeps. */
final class Publications {
  /** Stands in for a model's name beside the values of the DIMACS instances. */
  private static final String DIMACS_AUTHORS = "sinnl-ljubic";

  private Publications() {}

  static Map<String, Published> of(String publishedAs, InstanceKey key) {
    return PublishedResults.find(publishedAs, key.problem(), key.hops())
        .map(Publications::byModel)
        .orElse(Map.of());
  }

  private static Map<String, Published> byModel(PublishedResults.Entry entry) {
    if (entry.models().isEmpty()) {
      return Map.of(DIMACS_AUTHORS, of(Double.NaN, entry.lower(), entry.upper(), Double.NaN));
    }
    Map<String, Published> byModel = new HashMap<>();
    entry
        .models()
        .forEach(
            (model, its) ->
                byModel.put(model, of(its.lpBound(), its.lower(), its.upper(), its.seconds())));
    return byModel;
  }

  private static Published of(double lpBound, double lower, double upper, double seconds) {
    return new Published(
        Figures.finite(lpBound),
        Figures.finite(lower),
        Figures.finite(upper),
        Figures.finite(seconds));
  }
}
