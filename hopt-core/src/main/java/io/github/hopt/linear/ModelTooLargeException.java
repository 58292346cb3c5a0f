package io.github.hopt.linear;

/** A model that is past the size limits or the heap, which is no fault of its formulation. */
@Deprecated
public final class ModelTooLargeException extends ModelException {
  private static final long serialVersionUID = 1L;

  /** A refusal whose message names the size and the limit. */
  public ModelTooLargeException(String message) {
    super(message);
  }
}
