package io.github.hopt.cli;

import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.job.internal.frontend.JobLog;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;
import java.util.TreeMap;

/** On a terminal, keeps one line for each running row below all other output. */
final class LiveRows implements AutoCloseable {
  // Lines that have scrolled off the screen cannot be redrawn.
  private static final int MOST_LINES = 12;
  private static final long REDRAW_MILLIS = 200;
  private static final String CLEAR_BELOW = "\r\033[J";
  // Without wrapping, a row is one line at any width.
  private static final String NO_WRAP = "\033[?7l";
  private static final String WRAP = "\033[?7h";

  private final PrintStream err;
  private final boolean live;
  private final Map<RowKey, Running> rows = new TreeMap<>();
  private final Timer clock = new Timer("hopt-live-rows", true);
  private int linesShown;

  private record Running(String name, long startNanos, String figures) {}

  LiveRows(PrintStream err, boolean live) {
    this.err = err;
    this.live = live;
    if (live) {
      clock.schedule(
          new TimerTask() {
            @Override
            public void run() {
              redraw();
            }
          },
          REDRAW_MILLIS,
          REDRAW_MILLIS);
    }
  }

  boolean isLive() {
    return live;
  }

  /** Empty figures mean that the row starts, or starts again. */
  synchronized void show(RowKey row, String name, String figures) {
    if (live) {
      Running before = rows.get(row);
      rows.put(
          row,
          new Running(
              name,
              before == null || figures.isEmpty() ? System.nanoTime() : before.startNanos(),
              figures));
    }
  }

  synchronized void remove(RowKey row) {
    rows.remove(row);
  }

  void printAbove(String line) {
    printAbove(err, line);
  }

  /** The stream may end on the same screen, so the rows make way for it too. */
  synchronized void printAbove(PrintStream stream, String line) {
    err.print(erasure());
    err.flush();
    stream.println(line);
    stream.flush();
    redraw();
  }

  synchronized void redraw() {
    List<String> lines = new ArrayList<>();
    rows.values().stream().limit(MOST_LINES).forEach(row -> lines.add(line(row)));
    if (rows.size() > MOST_LINES) {
      lines.add("and " + (rows.size() - MOST_LINES) + " more");
    }
    err.print(
        erasure() + (lines.isEmpty() ? "" : NO_WRAP + String.join("\n", lines) + "\n" + WRAP));
    err.flush();
    linesShown = lines.size();
  }

  @Override
  public synchronized void close() {
    clock.cancel();
    rows.clear();
    redraw();
  }

  private String erasure() {
    int lines = linesShown;
    linesShown = 0;
    return lines == 0 ? "" : "\033[" + lines + "A" + CLEAR_BELOW;
  }

  private static String line(Running running) {
    String time = Figures.duration(Math.floor((System.nanoTime() - running.startNanos()) / 1e9));
    return JobLog.oneLine(running.name() + " [" + time + "] " + running.figures());
  }
}
