package io.github.hopt.experiment;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * The claim that one model's LP bound is at least as strong as another's: no lower where cost is
 * minimised, and no higher in the STPRBH. A {@linkplain #strict strict} one also claims that it is
 * stronger somewhere.
 */
@Deprecated
public record Relation(String stronger, String weaker) {
  /** The paper's theorem, and the gate's default. */
  public static final Relation PAPER = new Relation("pop", "assignment");

  // A released record can take no further component, so the first one carries this mark.
  private static final String STRICT = "\0strict";

  public Relation {
    requireNonNull(stronger, "stronger");
    requireNonNull(weaker, "weaker");
  }

  /** The claim {@code stronger>weaker}. */
  public static Relation strict(String stronger, String weaker) {
    return new Relation(stronger + STRICT, weaker);
  }

  @Override
  public String stronger() {
    return isStrict() ? stronger.substring(0, stronger.length() - STRICT.length()) : stronger;
  }

  public boolean isStrict() {
    return stronger.endsWith(STRICT);
  }

  /** Whether both LPs are among the methods. */
  boolean appliesTo(List<Method> methods) {
    return methods.contains(new Method(stronger(), Stage.LP))
        && methods.contains(new Method(weaker, Stage.LP));
  }

  @Override
  public String toString() {
    return stronger() + (isStrict() ? ">" : ">=") + weaker;
  }
}
