package io.github.hopt.experiment;

import java.util.Comparator;

/**
 * Names a row within a run.
 *
 * @param instance what is solved
 * @param method how it is solved
 */
public record RowKey(InstanceKey instance, Method method) implements Comparable<RowKey> {
  private static final Comparator<RowKey> ORDER =
      Comparator.comparing(RowKey::instance).thenComparing(RowKey::method);

  @Override
  public int compareTo(RowKey other) {
    return ORDER.compare(this, other);
  }

  /** Such as {@code TC40 HMSTP H=3 pop lp}. */
  @Override
  public String toString() {
    return instance + " " + method;
  }
}
