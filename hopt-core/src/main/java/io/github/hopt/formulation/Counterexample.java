package io.github.hopt.formulation;

import io.github.hopt.problem.Problem;
import java.io.Serializable;
import java.util.List;

/**
 * A small instance on which a relation between two LPs fails, or a formulation is invalid.
 *
 * @param finding what it shows, as a sentence
 * @param description its problem, size and hop limit
 * @param problem the one that it is an instance of
 * @param stp the instance as a SteinLib file; empty if the user has given it
 * @param picture an SVG document of the solutions
 * @param models those of the claim: one that is invalid, or the two of a relation
 */
public record Counterexample(
    String finding,
    String description,
    Problem problem,
    String stp,
    String picture,
    List<String> models)
    implements Serializable {
  /** Copies the list. */
  public Counterexample {
    models = List.copyOf(models);
  }

  /** The finding, and where it was made. */
  @Override
  public String toString() {
    return finding + " The instance is " + description + ".";
  }
}
