package io.github.hopt.experiment;

/** How one model's LP bound compares with another's, by the gate's tolerance. */
@Deprecated
public enum Strength {
  STRONGER,
  /** Equal within the tolerance. */
  TIE,
  WEAKER,
  /** One of the two bounds does not exist. */
  MISSING
}
