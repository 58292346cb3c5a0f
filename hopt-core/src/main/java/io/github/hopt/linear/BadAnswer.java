package io.github.hopt.linear;

/** A backend gave up, or the certificate rejected its answer. Other settings may do better. */
final class BadAnswer extends ModelException {
  private static final long serialVersionUID = 1L;

  BadAnswer(String message) {
    super(message);
  }
}
