package io.github.hopt.experiment;

import io.github.hopt.experiment.internal.store.ResultColumns;
import io.github.hopt.experiment.internal.store.ResultsReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads {@code results.csv}. */
@Deprecated
public final class ResultsFile {
  public static final String NAME = ResultsReader.NAME;

  private ResultsFile() {}

  /**
   * The file's rows. A last line that was torn off in mid-write is dropped. The file may have been
   * through a spreadsheet: semicolons, decimal commas, and other or reordered columns are fine.
   */
  public static List<Row> read(Path file) {
    return ResultsReader.read(file, new ResultColumns());
  }

  /** Each instance's entry in the column {@code variant}; empty text for the plain problem. */
  public static Map<InstanceKey, String> variants(Path file) {
    ResultColumns columns = new ResultColumns();
    return ResultsReader.read(file, columns).stream()
        .map(Row::instance)
        .distinct()
        .collect(Collectors.toMap(key -> key, columns::variant));
  }
}
