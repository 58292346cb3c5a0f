package io.github.hopt.sweep.internal;

import io.github.hopt.exact.internal.dispatch.InstanceSolver;
import io.github.hopt.exact.internal.state.Allowance;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Tree;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The results that the steps of one sweep have for each other. Posting costs nothing; a step pays
 * for checking a tree only when it asks and the tree is better.
 */
public final class Sweep {
  /** The latest post of each step, by its number among all posts. */
  private final NavigableMap<Long, Post> posts = new ConcurrentSkipListMap<>();

  private volatile long postCount;

  private record Post(Step from, Result result) {}

  /** The problem at one value of the limit. */
  public Step step(Instance instance) {
    return new Step(instance);
  }

  /** One step's view of the sweep. */
  public final class Step {

    private final Instance instance;
    private final Map<Step, Tree> triedTrees = new HashMap<>();
    private Result best = ResultMerge.NOTHING_KNOWN;
    private @Nullable Result news;
    private long lastPost;
    private long postsSeen;

    private Step(Instance instance) {
      this.instance = instance;
    }

    /** Hands the solver a tree of this very instance to start from. */
    public synchronized void startFrom(Tree tree) {
      post(Result.bounded(tree, instance.problem().maximizes() ? Double.POSITIVE_INFINITY : 0));
      news = best;
    }

    /** Solves on the calling thread. Other threads may solve other steps meanwhile. */
    public Result solve(Control control, Allowance allowance) {
      Consumer<Result> post = this::post;
      Control posting = control.watchedBy(post.andThen(control.progress()));
      Result result = InstanceSolver.solve(instance, posting, allowance, this::news);
      post(result);
      return result;
    }

    public synchronized void post(Result result) {
      best = best.status() == Status.ERROR ? best : ResultMerge.of(instance, result, best);
      synchronized (posts) {
        posts.put(postCount + 1, new Post(this, result));
        posts.remove(lastPost);
        lastPost = postCount + 1;
        postCount = lastPost;
      }
    }

    /**
     * No tree of a tighter step is better, and no bound of a looser one. It is the same object
     * until either improves.
     */
    public synchronized Result best() {
      long count = postCount;
      if (count > postsSeen) {
        Result before = best;
        // The latest posts tend to be the best, which spares checking the others' trees.
        posts.tailMap(postsSeen, false).descendingMap().values().forEach(this::consider);
        postsSeen = count;
        news = best.equals(before) ? news : best;
      }
      return best;
    }

    /** The best result as of the last time that another step improved it. */
    synchronized Optional<Result> news() {
      best();
      return Optional.ofNullable(news);
    }

    private boolean isAtLeastAsLooseAs(Instance other) {
      return Limit.ALL.stream()
          .allMatch(limit -> limit.isAtLeastAsLoose(instance.limit(limit), other.limit(limit)));
    }

    private void consider(Post post) {
      Optional<Tree> untried =
          post.result()
              .tree()
              .filter(tree -> ResultMerge.beats(tree, best))
              .filter(tree -> !tree.equals(triedTrees.put(post.from(), tree)));
      Result bounding =
          post.from().isAtLeastAsLooseAs(instance) ? post.result() : ResultMerge.NOTHING_KNOWN;
      best = ResultMerge.of(instance, best, untried, bounding);
    }
  }
}
