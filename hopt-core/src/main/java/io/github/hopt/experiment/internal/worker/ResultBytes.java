package io.github.hopt.experiment.internal.worker;

import static java.util.Objects.requireNonNull;

import io.github.hopt.problem.Design;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Tree;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A result on its way from the worker. A tree travels as the parents that differ from those of the
 * row's tree before it, and is checked again when it arrives.
 */
final class ResultBytes {
  private static final int END = -1;
  // writeUTF takes 65,535 bytes, and up to three a character.
  private static final int LONGEST_MESSAGE = 20_000;

  private enum TreeForm {
    NONE,
    UNCHANGED,
    CHANGES
  }

  private ResultBytes() {}

  static void write(DataOutput out, Result result, @Nullable Tree before) throws IOException {
    out.writeUTF(result.status().name());
    out.writeDouble(result.value().orElse(Double.NaN));
    out.writeDouble(result.lower().orElse(Double.NEGATIVE_INFINITY));
    out.writeDouble(result.upper().orElse(Double.POSITIVE_INFINITY));
    out.writeUTF(
        result.message().substring(0, Math.min(LONGEST_MESSAGE, result.message().length())));
    Tree tree = result.tree().orElse(null);
    if (tree == null || tree.equals(before)) {
      out.writeUTF((tree == null ? TreeForm.NONE : TreeForm.UNCHANGED).name());
      return;
    }
    out.writeUTF(TreeForm.CHANGES.name());
    for (int node = 0; node < tree.instance().graph().nodeCount(); node++) {
      if (tree.parent(node) != parentIn(before, node)) {
        out.writeInt(node);
        out.writeInt(tree.parent(node));
      }
    }
    out.writeInt(END);
    Graph graph = tree.instance().graph();
    for (int node : tree.design().nodes()) {
      // Few links are a parallel one, and not the one that their arc stands for.
      int link = tree.design().parentLink(node);
      if (link >= 0 && link != graph.link(tree.parent(node), node)) {
        out.writeInt(node);
        out.writeInt(link);
      }
    }
    out.writeInt(END);
    for (int root : tree.roots()) {
      out.writeInt(root);
    }
    out.writeInt(END);
  }

  static Result read(DataInput in, Instance instance, @Nullable Tree before) throws IOException {
    Status status = Status.valueOf(in.readUTF());
    double value = in.readDouble();
    double lower = in.readDouble();
    double upper = in.readDouble();
    String message = in.readUTF();
    double bound = instance.problem().maximizes() ? upper : lower;
    return switch (TreeForm.valueOf(in.readUTF())) {
      case UNCHANGED -> Result.bounded(requireNonNull(before), bound);
      case CHANGES -> Result.bounded(readTree(in, instance, before), bound);
      case NONE ->
          switch (status) {
            case OPTIMAL -> Result.relaxation(value, lower, upper);
            case TIME_LIMIT -> Result.stopped(lower, upper).explained(message);
            case INFEASIBLE -> Result.infeasible(message);
            case ERROR -> Result.error(message);
          };
    };
  }

  private static Tree readTree(DataInput in, Instance instance, @Nullable Tree before)
      throws IOException {
    int[] parents = new int[instance.graph().nodeCount()];
    Arrays.setAll(parents, node -> parentIn(before, node));
    for (int node; (node = in.readInt()) != END; ) {
      parents[node] = in.readInt();
    }
    int[] links = new int[parents.length];
    Arrays.fill(links, -1);
    for (int node; (node = in.readInt()) != END; ) {
      links[node] = in.readInt();
    }
    List<Integer> roots = new ArrayList<>();
    for (int root; (root = in.readInt()) != END; ) {
      roots.add(root);
    }
    return Tree.checked(new Design(instance, parents, links, roots));
  }

  private static int parentIn(@Nullable Tree tree, int node) {
    return tree == null ? Tree.NONE : tree.parent(node);
  }
}
