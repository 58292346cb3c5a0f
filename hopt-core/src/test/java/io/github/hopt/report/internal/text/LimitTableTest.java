package io.github.hopt.report.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.experiment.Method;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Tree;
import io.github.hopt.report.SampleRun;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LimitTableTest {
  @Test
  void theValueIsSplitIntoThePartsThatTheInstanceHas() {
    Graph graph = Graph.builder().edge("a", "b", 1.5).edge("b", "c", 50).build();
    Instance instance =
        Instance.builder(graph)
            .diameter()
            .terminal(0)
            .terminal(1)
            .nodeCost(1, 20)
            .prize(2, 4)
            .build(3);
    Tree tree = Tree.checked(instance, new int[] {-1, 0, -1}, List.of(0));
    SampleRun run =
        new SampleRun()
            .instance("net", "file", Problem.HSTP, 0, SampleRun.NONE)
            .without(Status.INFEASIBLE, Method.EXACT, "")
            .instance("net", "file", Problem.HSTP, 3, SampleRun.NONE)
            .ip("exact", 25.5, 25.5, 1);

    assertThat(
            LimitTable.of(
                    new SolvedNetwork(
                        List.of(
                            new SolvedNetwork.Answer(
                                run.rows().get(0),
                                instance.withHops(0),
                                Optional.empty(),
                                List.of(),
                                Optional.empty(),
                                List.of()),
                            new SolvedNetwork.Answer(
                                run.rows().get(1),
                                instance,
                                Optional.of(tree),
                                List.of(),
                                Optional.empty(),
                                List.of())),
                        "",
                        ""))
                .lines())
        .containsExactly(
            "HSTP (diameter+node-costs+prizes) on net (file):",
            "  D  Value  Link costs  Node costs  Lost prizes  Bound    Gap  Seconds  Status",
            "  0                                                              0.000  infeasible",
            "  3   25.5         1.5          20            4   25.5  0.00%     1.00  optimal");
  }
}
