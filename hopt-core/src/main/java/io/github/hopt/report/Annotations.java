package io.github.hopt.report;

import io.github.hopt.experiment.Verdict;
import io.github.hopt.experiment.Violation;
import io.github.hopt.report.internal.text.Escape;
import io.github.hopt.report.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;

/** Violations as workflow commands. GitHub sees one only at the very start of an output line. */
@Deprecated
public final class Annotations {
  // GitHub shows no more for one step.
  private static final int MAX_ANNOTATIONS = 10;
  private static final int MAX_MESSAGE = 1000;

  private Annotations() {}

  /**
   * At most ten lines. Where there are more violations, the last line counts the rest.
   *
   * @param failsBuild whether they are errors rather than warnings
   */
  public static List<String> lines(Verdict verdict, boolean failsBuild) {
    String level = failsBuild ? "error" : "warning";
    List<Violation> all = verdict.violations();
    int shown = all.size() > MAX_ANNOTATIONS ? MAX_ANNOTATIONS - 1 : all.size();
    List<String> lines = new ArrayList<>();
    for (Violation violation : all.subList(0, shown)) {
      lines.add(command(level, "hopt: " + violation.rule().label(), violation.message()));
    }
    if (shown < all.size()) {
      String rest = (all.size() - shown) + " more violations are in violations.csv.";
      lines.add(command(level, "hopt: " + all.size() + " violations", rest));
    }
    return lines;
  }

  /** One line for each warning of the gate. */
  public static List<String> warnings(List<String> warnings) {
    return warnings.stream().map(warning -> command("warning", "hopt", warning)).toList();
  }

  private static String command(String level, String title, String message) {
    return "::%s title=%s::%s"
        .formatted(
            level,
            Escape.commandProperty(title),
            Escape.commandMessage(Wording.clipped(message, MAX_MESSAGE)));
  }
}
