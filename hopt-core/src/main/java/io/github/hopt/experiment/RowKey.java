package io.github.hopt.experiment;

import java.util.Comparator;

/** Names a row within a run. */
@Deprecated
public record RowKey(InstanceKey instance, Method method) implements Comparable<RowKey> {
  private static final Comparator<RowKey> ORDER =
      Comparator.comparing(RowKey::instance).thenComparing(RowKey::method);

  @Override
  public int compareTo(RowKey other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return instance + " " + method;
  }
}
