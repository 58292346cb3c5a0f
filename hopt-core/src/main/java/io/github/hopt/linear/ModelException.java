package io.github.hopt.linear;

/** A model that is malformed or too large, or a backend that failed on it. */
@Deprecated
public class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ModelException(String message) {
    super(message);
  }

  ModelException(String message, Throwable cause) {
    super(message, cause);
  }
}
