package io.github.hopt.problem;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A warning or an error in which the settings are data, so that each front end can spell them as
 * its users type them.
 *
 * @param texts what stands before each remedy, and after the last
 * @param remedies the settings that it names, in their order
 */
public record Message(List<String> texts, List<Remedy> remedies) implements Serializable {
  /** Says nothing. */
  public static final Message NONE = of("");

  /** Copies the lists. */
  public Message {
    if (texts.size() != remedies.size() + 1) {
      throw new IllegalArgumentException("A message has one text more than it has remedies.");
    }
    texts = List.copyOf(texts);
    remedies = List.copyOf(remedies);
  }

  /**
   * Puts a value in place of each {@code %s}. A {@link Remedy} stays one, also within a message
   * that is a value. Without values, the template is plain text.
   */
  public static Message of(String template, Object... values) {
    String[] around = values.length == 0 ? new String[] {template} : template.split("%s", -1);
    if (around.length != values.length + 1) {
      throw new IllegalArgumentException(values.length + " values do not fit: " + template);
    }
    List<String> texts = new ArrayList<>(List.of(around[0]));
    List<Remedy> remedies = new ArrayList<>();
    for (int index = 0; index < values.length; index++) {
      Message value = asMessage(values[index]);
      texts.add(texts.remove(texts.size() - 1) + value.texts.get(0));
      texts.addAll(value.texts.subList(1, value.texts.size()));
      texts.add(texts.remove(texts.size() - 1) + around[index + 1]);
      remedies.addAll(value.remedies);
    }
    return new Message(texts, remedies);
  }

  private static Message asMessage(Object value) {
    if (value instanceof Remedy remedy) {
      return new Message(List.of("", ""), List.of(remedy));
    }
    return value instanceof Message message ? message : of(value.toString());
  }

  /** This message and then a further sentence, which is made as by {@link #of}. */
  public Message and(String template, Object... values) {
    return and(of(template, values));
  }

  /** This message and then the other, with a space between them unless one is empty. */
  public Message and(Message next) {
    return of(equals(NONE) || next.equals(NONE) ? "%s%s" : "%s %s", this, next);
  }

  /** The text, with each remedy as {@code spelling} writes it. */
  public String spelled(Function<Remedy, String> spelling) {
    StringBuilder text = new StringBuilder(texts.get(0));
    for (int index = 0; index < remedies.size(); index++) {
      text.append(spelling.apply(remedies.get(index))).append(texts.get(index + 1));
    }
    return text.toString();
  }

  /** The text for users of the library. */
  @Override
  public String toString() {
    return spelled(Remedy::toString);
  }
}
