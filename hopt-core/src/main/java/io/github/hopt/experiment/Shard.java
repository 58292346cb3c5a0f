package io.github.hopt.experiment;

import io.github.hopt.problem.HoptException;

/**
 * One part of a matrix that is split over several runs.
 *
 * @param index which part, from 1 to {@code count}
 */
@Deprecated
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  public Shard {
    if (index < 1 || index > count) {
      throw new HoptException(
          "There is no shard %s/%s. Give i/n with i from 1 to n, such as 2/3."
              .formatted(index, count));
    }
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
