package io.github.hopt.refutation.internal;

import io.github.hopt.problem.Problem;
import java.io.Serializable;
import java.util.List;

/**
 * An instance that refutes a claim.
 *
 * @param finding what it shows, as a sentence
 * @param description its problem, size and hop limit
 * @param stpSections the instance, without a file's first line and comments; empty if it was given
 * @param picture an SVG document of the solutions
 * @param models those of the claim: one that is invalid, or the two of a relation
 */
public record Counterexample(
    String finding,
    String description,
    Problem problem,
    String stpSections,
    String picture,
    List<String> models)
    implements Serializable {}
