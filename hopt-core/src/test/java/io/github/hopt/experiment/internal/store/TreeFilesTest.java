package io.github.hopt.experiment.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TreeFilesTest {
  private static final RowKey ROW =
      new RowKey(new InstanceKey("net", Problem.HMSTP, 1), Method.EXACT);

  @TempDir private Path folder;

  @Test
  void aForestListsItsRootsAndTheNamesToShow() throws IOException {
    GraphBuilder builder = Graph.builder().edge("1", "2", 5).edge("2", "3", 1.5);
    builder.label(1, "=Thun");
    Instance instance =
        Instance.builder(builder.build()).spanning().root(0).rootCost(2, 7).build(1);
    TreeFiles files = new TreeFiles(folder);

    files.write(ROW, Tree.checked(instance, new int[] {Tree.NONE, 2, Tree.NONE}, List.of(2)));

    assertThat(Files.readAllLines(files.path(ROW, "csv")))
        .map(line -> line.replace("\"", ""))
        .containsExactly(
            "parent,child,cost,depth,parent_name,child_name,length,distance,root,load",
            ",1,0,0,,1,0,0,1,0",
            ",3,7,0,,3,0,0,3,1",
            "3,2,1.5,1,3,'=Thun,1.5,1.5,3,1");
  }
}
