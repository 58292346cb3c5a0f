package io.github.hopt.experiment;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * The claim that one model's LP bound is at least as strong as another's: no lower where cost is
 * minimised, and no higher in the STPRBH.
 */
@Deprecated
public record Relation(String stronger, String weaker) {
  /** The paper's theorem, and the gate's default. */
  public static final Relation PAPER = new Relation("pop", "assignment");

  public Relation {
    requireNonNull(stronger, "stronger");
    requireNonNull(weaker, "weaker");
  }

  /** Whether both LPs are among the methods. */
  boolean appliesTo(List<Method> methods) {
    return methods.contains(new Method(stronger, Stage.LP))
        && methods.contains(new Method(weaker, Stage.LP));
  }

  @Override
  public String toString() {
    return stronger + ">=" + weaker;
  }
}
