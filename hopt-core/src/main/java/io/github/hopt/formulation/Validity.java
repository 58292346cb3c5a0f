package io.github.hopt.formulation;

import io.github.hopt.linear.Deadline;
import io.github.hopt.linear.MipBackend;
import io.github.hopt.linear.MipSolver;
import io.github.hopt.linear.ModelException;
import io.github.hopt.linear.Row;
import io.github.hopt.linear.Solution;
import io.github.hopt.linear.Variables;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Tree;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Holds a formulation to the contract of {@link Formulation#describe}, on one small instance. Each
 * question is a MIP, and throws a {@link HoptException} if that cannot be built or solved in time.
 */
public final class Validity {
  private final Formulation formulation;
  private final Instance instance;
  private final Control control;

  /** The control's time limit holds for each question. */
  public Validity(Formulation formulation, Instance instance, Control control) {
    this.formulation = formulation;
    this.instance = instance;
    this.control = control;
  }

  /** Whether the model has a whole-number solution with exactly the tree's arcs. */
  public boolean admits(Tree tree) {
    TreeModel model = model();
    Graph graph = model.graph();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      model
          .row("givenTree")
          .plus(model.x(arc))
          .equalTo(tree.parent(graph.head(arc)) == graph.tail(arc) ? 1 : 0);
    }
    return solve(model).hasPoint();
  }

  /**
   * The arcs of a whole-number solution that holds no feasible tree of its value. One MIP looks
   * through all solutions, for a wanted node that is counted though out of reach, or counted twice.
   */
  public Optional<List<Integer>> falseTree() {
    TreeModel model = model();
    int hops = model.hops();
    int nodeCount = model.graph().nodeCount();
    // Forced to 1 wherever at most i chosen arcs lead to the node.
    Variables reached = model.continuous("isReached", 0, 1, model.nodes(), model.depths());
    Variables stranded = model.binary("isStranded", model.nodes());
    Variables doubled = model.binary("isDoubled", model.nodes());
    model.forEachArc(
        (u, v, x) -> {
          for (int i = 0; i < hops; i++) {
            model.row("reach").plus(reached.at(u, i)).plus(x).minus(reached.at(v, i + 1)).atMost(1);
          }
        });
    for (int v = 0; v < nodeCount; v++) {
      for (int i = 0; i < hops; i++) {
        model.row("reach").plus(reached.at(v, i)).minus(reached.at(v, i + 1)).atMost(0);
      }
      model.row("reach").plus(reached.at(v, 0)).equalTo(model.isRoot(v) ? 1 : 0);
      model
          .row("stranded")
          .plus(stranded.at(v))
          .plus(reached.at(v, Math.min(hops, instance.maxHops(v))))
          .atMost(1);
      model.row("stranded").plus(stranded.at(v)).minus(model.inDegree(v)).atMost(0);
      model
          .row("doubled")
          .plus(model.isRoot(v) ? 1 : 2, doubled.at(v))
          .minus(model.inDegree(v))
          .atMost(0);
    }
    Row fault = model.row("someFault");
    for (int v = 0; v < nodeCount; v++) {
      boolean earns = instance.revenue(v) > 0 || (instance.prize(v) > 0 && !instance.isTerminal(v));
      fault.plus(instance.isWanted(v) ? 1 : 0, stranded.at(v)).plus(earns ? 1 : 0, doubled.at(v));
    }
    fault.atLeast(1);
    Solution solution = solve(model);
    return Optional.of(solution)
        .filter(Solution::hasPoint)
        .map(
            point ->
                IntStream.range(0, model.graph().arcCount())
                    .filter(arc -> point.value(model.x(arc)) > 0.5)
                    .boxed()
                    .toList());
  }

  private TreeModel model() {
    Optional<String> refusal = ModelSolver.refusal(formulation, instance);
    if (refusal.isPresent()) {
      throw new HoptException(refusal.get());
    }
    try {
      return TreeModel.of(formulation, instance, ModelUse.EXPORT);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new HoptException(ModelSolver.explain(formulation, e), e);
    }
  }

  private Solution solve(TreeModel model) {
    ModelSolver.loadNativeLibraries();
    Deadline deadline = new Deadline(control.timeLimit(), control.cancelled());
    Solution solution;
    try {
      solution = MipSolver.solve(model.linear(), MipBackend.DEFAULT, control.seed(), deadline);
    } catch (ModelException e) {
      throw new HoptException(ModelSolver.explain(formulation, e), e);
    }
    if (solution.outcome() == Solution.Outcome.STOPPED && !solution.hasPoint()) {
      throw new HoptException("A MIP of '" + formulation.name() + "' ran out of time.");
    }
    return solution;
  }
}
