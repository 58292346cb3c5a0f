package io.github.hopt.problem;

/** Why a solve ended with the status {@link Status#TIME_LIMIT}, before it had a proof. */
public enum StopCause {
  /** Its time was up. */
  OUT_OF_TIME,
  /** Its cancel signal said so, or its thread was interrupted. */
  CANCELLED,
  /** The heap was too small to go on. */
  OUT_OF_MEMORY
}
