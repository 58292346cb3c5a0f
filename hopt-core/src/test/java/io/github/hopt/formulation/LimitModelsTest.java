package io.github.hopt.formulation;

import static io.github.hopt.formulation.Solves.fast;
import static io.github.hopt.formulation.Solves.integer;
import static io.github.hopt.formulation.Solves.strength;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.hopt.linear.Variables;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.testing.AllDesigns;
import io.github.hopt.testing.RandomLimits;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Formulations get the links' status and a degree limit right, and refuse the other limits. */
class LimitModelsTest {
  /** A user's own that knows of neither. */
  private static final Formulation OWN =
      Solves.formulation(
          "own",
          model -> {
            Variables depth = model.integer("depth", 0, model.hops(), model.nodes());
            model.forEachArc(
                (u, v, x) ->
                    model
                        .row("deeper")
                        .plus(depth.at(u))
                        .minus(depth.at(v))
                        .plus(model.hops() + 1, x)
                        .atMost(model.hops()));
            model.atMostOneParent();
            model.parentHasParent();
          });

  @TempDir private Path folder;

  static Stream<Formulation> models() {
    Formulations known = Formulations.load();
    return Stream.concat(known.names().stream().map(known::named), Stream.of(OWN));
  }

  @ParameterizedTest
  @MethodSource("models")
  void statusAndDegreeAgreeWithBruteForce(Formulation model) {
    List<Instance> instances =
        LongStream.range(0, 50_000)
            .mapToObj(seed -> RandomLimits.mixed(seed, 6))
            .filter(each -> each.graph().nodeCount() > 3)
            .filter(each -> each.has(Attribute.STATUS) || each.isLimited(Limit.MAX_DEGREE))
            .filter(each -> ModelSolver.refusal(model, each).isEmpty())
            .limit(60)
            .toList();
    int feasible = 0;
    for (Instance instance : instances) {
      OptionalDouble optimum = AllDesigns.optimum(instance);
      Result mip = integer(model, instance);
      String what = "instance " + instances.indexOf(instance) + ": " + mip;
      assertThat(mip.status())
          .as(what)
          .isEqualTo(optimum.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
      if (optimum.isPresent()) {
        feasible++;
        double slack = Solves.tolerance(optimum.getAsDouble());
        assertThat(mip.value().orElseThrow())
            .as(what)
            .isCloseTo(optimum.getAsDouble(), within(slack));
        assertThat(mip.tree().orElseThrow().instance()).isSameAs(instance);
        assertThat(strength(instance, fast(model, instance)))
            .as(what)
            .isLessThanOrEqualTo(strength(instance, mip) + slack)
            .isCloseTo(strength(instance, Solves.literal(model, instance)), within(slack));
      }
    }
    assertThat(feasible).isGreaterThan(15);
  }

  /** The cheap arcs that the fast LP starts with all leave the hub, and so hold no solution. */
  @Test
  void theFastLpFindsArcsThatOnlyTheDegreeLimitNeeds() {
    GraphBuilder builder = Graph.builder().numberedNodes(30);
    for (int u = 0; u < 30; u++) {
      for (int v = u + 1; v < 30; v++) {
        builder.edge(u, v, u < 7 ? 1 + u : 1e6 + u * v);
      }
    }
    Instance path = Instance.spanning(builder.build(), 0, 29).with(Limit.MAX_DEGREE, 2);
    double literal = Solves.value(Solves.literal(Solves.POP, path));
    assertThat(literal).isGreaterThan(1e6);
    assertThat(Solves.value(fast(Solves.POP, path)))
        .isCloseTo(literal, within(Solves.tolerance(literal)));
  }

  @ParameterizedTest
  @MethodSource("models")
  void theOtherLimitsAreRefusedByName(Formulation model) {
    Instance plain = Instance.spanning(Graph.builder().edge("a", "b", 1).build(), 0, 1);
    for (Instance limited :
        List.of(
            plain.with(Limit.MAX_LENGTH, 5),
            plain.with(Limit.MIN_AVAILABILITY, 0.5),
            plain.with(Limit.CAPACITY, 5),
            plain.toBuilder().set(Attribute.MAX_LENGTH, 1, 5).build(),
            plain.toBuilder().set(Attribute.NODE_CAPACITY, 1, 5).build())) {
      String name = limited.limits().get(1).name();
      assertThat(fast(model, limited).message()).contains(model.name(), name);
      assertThat(integer(model, limited).status()).isEqualTo(Status.ERROR);
      assertThatThrownBy(() -> ModelSolver.export(model, limited, folder.resolve("model.lp")))
          .hasMessageContaining(name);
    }
  }
}
