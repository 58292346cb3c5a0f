package io.github.hopt.linear.internal.backend;

import io.github.hopt.linear.ModelException;

/** A backend gave up, or the certificate rejected its answer. Other settings may do better. */
public final class BackendFailure extends ModelException {
  private static final long serialVersionUID = 1L;

  public BackendFailure(String message) {
    super(message);
  }
}
