package io.github.hopt.linear;

/** One variable of a model, or a shared sum of variables. */
public final class Variable {
  final int column;

  Variable(int column) {
    this.column = column;
  }
}
