package io.github.hopt.experiment;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * An instance of a run, with all that the gate and the reports know of it beforehand.
 *
 * @param source {@code original}, {@code generated} or {@code file}
 * @param nodes the number of nodes, the root included; 0 if unknown
 * @param edges the number of edges; 0 if unknown
 * @param digest identifies costs, root, terminals, revenues and budget; empty if unknown
 * @param feasible whether a tree surely exists: every terminal is within reach of a root, and no
 *     budget, required link or further limit can stand in the way
 * @param optimum the proven optimum that hopt ships, if any
 * @param published what publications report, by model; empty unless the graph is theirs
 * @param shard the shard that solves it, counted from 1
 */
@Deprecated
public record PlannedInstance(
    InstanceKey key,
    String source,
    int nodes,
    int edges,
    String digest,
    boolean feasible,
    OptionalDouble optimum,
    Map<String, Published> published,
    int shard) {

  public PlannedInstance {
    requireNonNull(key, "key");
    requireNonNull(source, "source");
    requireNonNull(digest, "digest");
    requireNonNull(optimum, "optimum");
    published = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(published)));
  }
}
