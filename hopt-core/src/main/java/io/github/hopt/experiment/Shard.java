package io.github.hopt.experiment;

import static java.util.Objects.requireNonNull;

import io.github.hopt.problem.HoptException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One part of a matrix that is split over several runs.
 *
 * @param index which part, from 1 to {@code count}
 * @param count the number of parts
 */
public record Shard(int index, int count) {
  /** The whole matrix. */
  public static final Shard WHOLE = new Shard(1, 1);

  /** Refuses an index outside {@code 1..count}. */
  public Shard {
    if (index < 1 || index > count) {
      throw new HoptException(
          "There is no shard %s/%s. Give i/n with i from 1 to n, such as 2/3."
              .formatted(index, count));
    }
  }

  /**
   * Deals the instances out, largest first and to and fro, so that shards get equally many and
   * about equally large ones whatever order they are listed in.
   */
  List<PlannedInstance> deal(List<PlannedInstance> instances) {
    List<PlannedInstance> largestFirst = new ArrayList<>(instances);
    largestFirst.sort(
        Comparator.comparingDouble(PlannedInstance::size)
            .reversed()
            .thenComparing(PlannedInstance::key));
    Map<InstanceKey, Integer> shards = new HashMap<>();
    for (int rank = 0; rank < largestFirst.size(); rank++) {
      boolean forwards = rank / count % 2 == 0;
      shards.put(largestFirst.get(rank).key(), forwards ? rank % count + 1 : count - rank % count);
    }
    return instances.stream()
        .map(instance -> instance.inShard(requireNonNull(shards.get(instance.key()))))
        .toList();
  }

  /** Such as {@code 2/3}. */
  @Override
  public String toString() {
    return index + "/" + count;
  }
}
