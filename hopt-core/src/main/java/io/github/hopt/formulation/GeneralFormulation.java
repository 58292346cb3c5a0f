package io.github.hopt.formulation;

import io.github.hopt.problem.Variant;

/** A built-in formulation that is right for every variant that a formulation can be given. */
abstract class GeneralFormulation implements Formulation {
  @Override
  public boolean handles(Variant variant) {
    return true;
  }
}
