package io.github.hopt.experiment;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How the rows of a run are solved.
 *
 * @param timeLimit seconds a row
 * @param threads rows solved side by side
 * @param literal whether each LP goes to the backend whole
 */
@Deprecated
public record Settings(
    double timeLimit,
    int threads,
    boolean literal,
    String lpBackend,
    String mipBackend,
    long seed) {

  public Settings {
    requireNonNull(lpBackend, "lpBackend");
    requireNonNull(mipBackend, "mipBackend");
  }

  /** Each setting as text, under the name of its property without {@code hopt.}. */
  public Map<String, String> described() {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("timeLimit", Figures.exact(timeLimit) + "s");
    texts.put("threads", Integer.toString(threads));
    texts.put("literal", Boolean.toString(literal));
    texts.put("lpBackend", lpBackend);
    texts.put("mipBackend", mipBackend);
    texts.put("seed", Long.toString(seed));
    return texts;
  }
}
