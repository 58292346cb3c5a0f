package io.github.hopt.experiment;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A plan and the rows found for it. The gate and all reports follow from this alone.
 *
 * @param rows what was found, sorted by graph, problem, hop limit, model and stage
 */
@Deprecated
public record Run(Plan plan, List<Row> rows) {
  public Run {
    rows = rows.stream().sorted(Comparator.comparing(Row::key)).toList();
  }

  /** Each planned instance with its rows, in the order of the rows. */
  public List<Comparison> comparisons() {
    Map<InstanceKey, List<Row>> byInstance =
        rows.stream().collect(Collectors.groupingBy(Row::instance));
    return plan.instances().stream()
        .sorted(Comparator.comparing(PlannedInstance::key))
        .map(each -> new Comparison(each, byInstance.getOrDefault(each.key(), List.of())))
        .toList();
  }
}
