package io.github.hopt.linear;

import java.util.Objects;

/** A family of variables with one subscript an axis, such as y<sub>v,i</sub>. */
public final class Variables {
  final int firstColumn;
  final boolean integer;
  private final String name;
  private final Axis[] axes;

  Variables(String name, Axis[] axes, int firstColumn, boolean integer) {
    this.name = name;
    this.axes = axes;
    this.firstColumn = firstColumn;
    this.integer = integer;
  }

  /** The variable of a family with one axis. */
  public Variable at(int subscript) {
    requireAxes(1);
    return new Variable(firstColumn + Objects.checkIndex(subscript, axes[0].size()));
  }

  /** The variable of a family with two axes. */
  public Variable at(int first, int second) {
    requireAxes(2);
    int width = axes[1].size();
    return new Variable(
        firstColumn
            + Objects.checkIndex(first, axes[0].size()) * width
            + Objects.checkIndex(second, width));
  }

  /** The variable of a family with any number of axes. */
  public Variable at(int... subscripts) {
    requireAxes(subscripts.length);
    int offset = 0;
    for (int axis = 0; axis < axes.length; axis++) {
      int size = axes[axis].size();
      offset = offset * size + Objects.checkIndex(subscripts[axis], size);
    }
    return new Variable(firstColumn + offset);
  }

  /** The family's name and the labels of the column's subscripts, joined by underscores. */
  String nameOf(int column) {
    StringBuilder labels = new StringBuilder();
    int offset = column - firstColumn;
    for (int axis = axes.length - 1; axis >= 0; axis--) {
      labels.insert(0, "_" + axes[axis].label().apply(offset % axes[axis].size()));
      offset /= axes[axis].size();
    }
    return name + labels;
  }

  private void requireAxes(int given) {
    if (given != axes.length) {
      throw new IllegalArgumentException(
          "'%s' takes %s subscripts, not %s".formatted(name, axes.length, given));
    }
  }
}
