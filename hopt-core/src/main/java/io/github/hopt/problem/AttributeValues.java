package io.github.hopt.problem;

import java.util.Arrays;
import java.util.List;

/** The attributes of all nodes, or of all links. One that nothing has takes no memory. */
final class AttributeValues {
  private final List<Attribute> attributes;
  // By the attribute's serial number.
  private final double[][] columns = new double[Attribute.serials()][0];

  AttributeValues(List<Attribute> attributes) {
    this.attributes = attributes;
  }

  double get(Attribute attribute, int index) {
    double[] column = columns[attribute.serial];
    return index < column.length ? column[index] : attribute.absent();
  }

  void set(Attribute attribute, int index, double value) {
    int at = indexOf(attribute);
    int length = columns[at].length;
    if (index >= length) {
      columns[at] = Arrays.copyOf(columns[at], Math.max(index + 1, 2 * length));
      Arrays.fill(columns[at], length, columns[at].length, attribute.absent());
    }
    columns[at][index] = value;
  }

  void clear(Attribute attribute) {
    columns[indexOf(attribute)] = new double[0];
  }

  /** Whether some value differs from the one that stands for none. */
  boolean has(Attribute attribute) {
    return Arrays.stream(columns[indexOf(attribute)])
        .anyMatch(value -> Double.compare(value, attribute.absent()) != 0);
  }

  AttributeValues copy() {
    AttributeValues copy = new AttributeValues(attributes);
    Arrays.setAll(copy.columns, at -> columns[at].clone());
    return copy;
  }

  private int indexOf(Attribute attribute) {
    if (!attributes.contains(attribute)) {
      throw new IllegalArgumentException("'" + attribute + "' is not one of " + attributes + ".");
    }
    return attribute.serial;
  }
}
