package io.github.hopt.experiment;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;

/**
 * One way to treat an instance. Each method of a run gives one row an instance.
 *
 * @param model a formulation's name, or {@code exact}
 */
@Deprecated
public record Method(String model, Stage stage) implements Comparable<Method> {
  /** The project's own solver. */
  public static final Method EXACT = new Method("exact", Stage.IP);

  private static final Comparator<Method> ORDER =
      Comparator.comparing(Method::model).thenComparing(Method::stage);

  public Method {
    requireNonNull(model, "model");
    requireNonNull(stage, "stage");
  }

  @Override
  public int compareTo(Method other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return model + " " + stage.label();
  }
}
