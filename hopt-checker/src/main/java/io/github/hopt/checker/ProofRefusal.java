package io.github.hopt.checker;

/** A file proves nothing. The message names the line and the step that fails. */
public final class ProofRefusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ProofRefusal(String message) {
    super(message);
  }
}
