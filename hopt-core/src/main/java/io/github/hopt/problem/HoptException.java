package io.github.hopt.problem;

/** A failure that the user can mend. Its message says what was found and what to do. */
public class HoptException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates a failure whose message is shown to the user as it is. */
  public HoptException(String message) {
    super(message);
  }

  /** Creates a failure whose message is shown to the user, and keeps its technical cause. */
  public HoptException(String message, Throwable cause) {
    super(message, cause);
  }
}
