package io.github.hopt.experiment;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a run sets out to do; the content of {@code run.json}.
 *
 * @param started when the run began, as an ISO 8601 instant; empty if unknown
 * @param matrix the instances of all shards
 */
@Deprecated
public record Plan(
    String started,
    Shard shard,
    Settings settings,
    List<Relation> gate,
    Map<String, String> versions,
    Map<String, String> machine,
    List<Method> methods,
    List<PlannedInstance> matrix) {

  public Plan {
    requireNonNull(started, "started");
    requireNonNull(shard, "shard");
    requireNonNull(settings, "settings");
    gate = List.copyOf(gate);
    versions = Collections.unmodifiableMap(new LinkedHashMap<>(versions));
    machine = Collections.unmodifiableMap(new LinkedHashMap<>(machine));
    methods = List.copyOf(methods);
    matrix = List.copyOf(matrix);
  }

  /** The instances of this run's shard. */
  public List<PlannedInstance> instances() {
    return matrix.stream().filter(instance -> instance.shard() == shard.index()).toList();
  }

  /** The rows that this run's shard must give. */
  public List<RowKey> rowKeys() {
    return instances().stream()
        .flatMap(instance -> methods.stream().map(method -> new RowKey(instance.key(), method)))
        .toList();
  }

  public Plan withGate(List<Relation> relations) {
    return new Plan(started, shard, settings, relations, versions, machine, methods, matrix);
  }
}
