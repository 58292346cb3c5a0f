package io.github.hopt.experiment;

/** How one model's LP bound compares with another's, by the gate's tolerance. */
public enum Strength {
  /** Strictly stronger. */
  STRONGER,
  /** Equal within the tolerance. */
  TIE,
  /** Strictly weaker. */
  WEAKER,
  /** One of the two bounds does not exist. */
  MISSING
}
