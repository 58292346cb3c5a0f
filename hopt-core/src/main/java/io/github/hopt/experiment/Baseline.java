package io.github.hopt.experiment;

import io.github.hopt.experiment.internal.gate.BaselineRules;
import io.github.hopt.problem.Remedy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Earlier results that a run must agree with. */
@Deprecated
public final class Baseline {
  private final Path file;
  private final Map<RowKey, Row> rows;
  private final OptionalDouble maxSlowdown;
  private final boolean required;

  /**
   * Rows to compare with.
   *
   * @param maxSlowdown the factor past which a slower run fails the gate; empty for none
   */
  public Baseline(Path file, List<Row> rows, OptionalDouble maxSlowdown) {
    this(
        file,
        rows.stream().collect(Collectors.toMap(Row::key, Function.identity())),
        maxSlowdown,
        true);
  }

  private Baseline(Path file, Map<RowKey, Row> rows, OptionalDouble maxSlowdown, boolean required) {
    this.file = file;
    this.rows = rows;
    this.required = required;
    this.maxSlowdown = maxSlowdown;
  }

  /** Reads a results file, or the {@code results.csv} of a folder. Empty if there is none. */
  public static Optional<Baseline> read(Path fileOrFolder, OptionalDouble maxSlowdown) {
    Path file =
        Files.isDirectory(fileOrFolder) ? fileOrFolder.resolve(ResultsFile.NAME) : fileOrFolder;
    return Files.exists(file)
        ? Optional.of(new Baseline(file, ResultsFile.read(file), maxSlowdown))
        : Optional.empty();
  }

  /** The same, but a comparison that checks nothing gives a warning rather than a violation. */
  public Baseline optional() {
    return new Baseline(file, rows, maxSlowdown, false);
  }

  BaselineRules applyTo(Run run, Function<Remedy, String> spelling) {
    return new BaselineRules(run, file, rows, maxSlowdown, required, spelling);
  }
}
