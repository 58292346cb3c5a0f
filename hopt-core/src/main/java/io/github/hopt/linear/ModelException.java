package io.github.hopt.linear;

/** A model that is malformed or too large, or a backend that failed on it. */
public sealed class ModelException extends RuntimeException
    permits BadAnswer, ModelTooLargeException {
  private static final long serialVersionUID = 1L;

  ModelException(String message) {
    super(message);
  }

  ModelException(String message, Throwable cause) {
    super(message, cause);
  }
}
