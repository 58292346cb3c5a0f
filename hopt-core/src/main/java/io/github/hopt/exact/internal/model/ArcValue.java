package io.github.hopt.exact.internal.model;

import java.util.List;

/** A number that each arc of a core problem has. */
public enum ArcValue {
  COST(0),
  HOPS(1),
  LENGTH(0),
  UNAVAILABILITY(0),
  CAPACITY(Double.POSITIVE_INFINITY),
  /** 0 for an arc that only makes a node a root. */
  IS_LINK(1);

  static final List<ArcValue> ALL = List.of(values());

  final double absent;

  ArcValue(double absent) {
    this.absent = absent;
  }
}
