package io.github.hopt.linear;

import java.util.function.IntFunction;

/**
 * One subscript of a family of variables.
 *
 * @param size the subscript runs from 0 to {@code size - 1}
 * @param label what a subscript is called in an exported model
 */
public record Axis(int size, IntFunction<String> label) {
  /** Refuses a negative size. */
  public Axis {
    if (size < 0) {
      throw new ModelException("An axis has the size " + size + ". Give a size from 0 up.");
    }
  }

  /** The subscripts 0 to {@code size - 1}, each called by its number. */
  public static Axis of(int size) {
    return new Axis(size, Integer::toString);
  }
}
