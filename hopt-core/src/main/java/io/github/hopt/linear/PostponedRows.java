package io.github.hopt.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Rows that belong to deferred variables, and exist only as the code that would write them. They
 * are stored once their variable is needed or a point violates them, which for most is never.
 */
final class PostponedRows {
  /** The code that writes the rows of the column {@code firstColumn + member}. */
  private record Family(int firstColumn, boolean[] waiting, IntConsumer writer) {}

  private final LinearModel model;
  private final Row cursor;
  private final List<Family> families = new ArrayList<>();
  private boolean running;

  PostponedRows(LinearModel model, Row cursor) {
    this.model = model;
    this.cursor = cursor;
  }

  /** Whether such code is running, which must then add nothing but rows. */
  boolean isRunning() {
    return running;
  }

  /** Writes the rows of the columns that are not deferred, and keeps the code for the others. */
  void add(int firstColumn, int count, IntConsumer writer) {
    Family family = new Family(firstColumn, new boolean[count], writer);
    int dueCount = 0;
    for (int member = 0; member < count; member++) {
      family.waiting()[member] = model.deferred[firstColumn + member];
      dueCount += family.waiting()[member] ? 0 : 1;
    }
    families.add(family);
    int rowsBefore = model.rows.count;
    int termsBefore = model.rows.termCount();
    boolean reserved = false;
    for (int member = 0; member < count; member++) {
      if (!family.waiting()[member]) {
        run(family, member);
        if (!reserved && model.rows.count > rowsBefore) {
          reserveBySample(
              model.rows.count - rowsBefore, model.rows.termCount() - termsBefore, dueCount, count);
          reserved = true;
        }
      }
    }
  }

  /** Stores the rows that belong to the column. */
  void write(int column) {
    for (Family family : families) {
      int member = column - family.firstColumn();
      if (member >= 0 && member < family.waiting().length && family.waiting()[member]) {
        family.waiting()[member] = false;
        run(family, member);
      }
    }
  }

  /** Evaluates every postponed row at the point, and stores those that fail, however slightly. */
  void writeThoseViolatedAt(double[] values) {
    for (Family family : families) {
      for (int member = 0; member < family.waiting().length; member++) {
        if (family.waiting()[member] && !holdsAt(family, member, values)) {
          write(family.firstColumn() + member);
        }
      }
    }
  }

  private boolean holdsAt(Family family, int member, double[] values) {
    cursor.evaluateAt(values);
    run(family, member);
    return cursor.endEvaluation();
  }

  private void run(Family family, int member) {
    running = true;
    family.writer().accept(member);
    running = false;
    model.rows.requireEnded();
  }

  /** One column's rows tell the size of all, so a model that is too large is refused at once. */
  private void reserveBySample(double rows, double terms, int dueCount, int count) {
    ModelSize.requireWithinLimits(
        model.columnCount, model.rows.count + rows * count, model.rows.termCount() + terms * count);
    model.reserve(0, rows * dueCount, terms * dueCount);
  }
}
