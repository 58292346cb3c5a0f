package io.github.hopt.problem;

/** A failure that the user can mend. Its message says what was found and what to do. */
public class HoptException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Message message;

  /** Creates a failure whose message is shown to the user as it is. */
  public HoptException(String message) {
    this(Message.of(String.valueOf(message)));
  }

  /** Creates a failure whose message is shown to the user, and keeps its technical cause. */
  public HoptException(String message, Throwable cause) {
    this(Message.of(String.valueOf(message)), cause);
  }

  /** Creates a failure whose message may name settings. */
  public HoptException(Message message) {
    super(message.toString());
    this.message = message;
  }

  /** Creates a failure whose message may name settings, and keeps its technical cause. */
  public HoptException(Message message, Throwable cause) {
    super(message.toString(), cause);
    this.message = message;
  }

  /** The message with the settings that it names as data. {@link #getMessage} is its text. */
  public Message message() {
    return message;
  }
}
