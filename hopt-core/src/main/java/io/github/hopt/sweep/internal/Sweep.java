package io.github.hopt.sweep.internal;

import io.github.hopt.exact.internal.entry.InstanceSolver;
import io.github.hopt.exact.internal.large.Allowance;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Tree;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Solves the steps of one sweep, which leave their latest results here for each other. Posting
 * costs nothing; a step pays for checking a tree only when it asks and the tree is better.
 */
public final class Sweep {
  private final NavigableMap<Integer, Result> latest = new ConcurrentSkipListMap<>();
  private final AtomicLong posts = new AtomicLong();

  /** Solves a step on the calling thread. Other threads may solve other steps meanwhile. */
  public Result solve(int step, Instance instance, Control control, Allowance allowance) {
    Consumer<Result> post = result -> post(step, result);
    Control posting = control.watchedBy(post.andThen(control.progress()));
    Result result = InstanceSolver.solve(instance, posting, allowance, newsFor(step, instance));
    post.accept(result);
    return result;
  }

  void post(int step, Result result) {
    latest.put(step, result);
    posts.incrementAndGet();
  }

  /**
   * Gives what the other steps have added to the instance's own results: the same object until they
   * add more.
   */
  Supplier<Optional<Result>> newsFor(int step, Instance instance) {
    return new News(step, instance);
  }

  private final class News implements Supplier<Optional<Result>> {
    private final int ownStep;
    private final Instance instance;
    private final Map<Integer, Tree> tried = new HashMap<>();
    private Result known = ResultMerge.NOTHING_KNOWN;
    private @Nullable Result news;
    private long postsSeen;

    News(int step, Instance instance) {
      this.ownStep = step;
      this.instance = instance;
    }

    @Override
    public synchronized Optional<Result> get() {
      long now = posts.get();
      if (now != postsSeen) {
        consider(ownStep, latest.getOrDefault(ownStep, ResultMerge.NOTHING_KNOWN));
        Result own = known;
        latest.headMap(ownStep, false).descendingMap().forEach(this::consider);
        latest.tailMap(ownStep, false).forEach(this::consider);
        news = known.equals(own) ? news : known;
        postsSeen = now;
      }
      return Optional.ofNullable(news);
    }

    private void consider(int step, Result result) {
      Optional<Tree> untried = result.tree().filter(tree -> !tree.equals(tried.put(step, tree)));
      Result bounding = step >= ownStep ? result : ResultMerge.NOTHING_KNOWN;
      known = ResultMerge.of(instance, known, untried, bounding);
    }
  }
}
