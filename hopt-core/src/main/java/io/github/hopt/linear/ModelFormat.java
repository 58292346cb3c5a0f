package io.github.hopt.linear;

import io.github.hopt.linear.internal.export.LpWriter;
import io.github.hopt.linear.internal.export.MpsWriter;
import io.github.hopt.linear.internal.model.WholeModel;
import java.io.IOException;
import java.io.Writer;

/** The file formats that other solvers read. */
@Deprecated
public enum ModelFormat {
  /** CPLEX's LP format. */
  LP,
  /** Free MPS. It always minimizes, so an objective to maximize is negated. */
  MPS;

  /**
   * Writes every row of the model, with its whole-number variables marked.
   *
   * @throws ModelException if the model is too large
   */
  public void write(LinearModel model, Writer out) throws IOException {
    WholeModel whole = new WholeModel(model.sparse);
    switch (this) {
      case LP -> new LpWriter(whole, out).write();
      case MPS -> new MpsWriter(whole, out).write();
    }
  }
}
