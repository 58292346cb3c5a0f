package io.github.hopt.refutation.internal;

import io.github.hopt.formulation.Formulation;
import io.github.hopt.formulation.Formulations;
import io.github.hopt.formulation.TreeModel;
import io.github.hopt.linear.Axis;
import io.github.hopt.linear.Row;
import io.github.hopt.linear.Variable;
import io.github.hopt.linear.Variables;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Formulations with one fault each, as a service file lists them. */
public final class WrongModels {
  private WrongModels() {}

  /** Makes the folder a class path entry that offers them all. */
  private static Path register(Path folder) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(
        services.resolve(Formulation.class.getName()),
        Stream.of(WrongModels.class.getClasses()).map(Class::getName).sorted().toList());
    return folder;
  }

  /** Offers them to this thread, and returns the class loader to restore. */
  public static ClassLoader offer(Path folder) throws IOException {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread()
        .setContextClassLoader(
            new URLClassLoader(new URL[] {register(folder).toUri().toURL()}, before));
    return before;
  }

  private static void assignment(TreeModel model) {
    Formulations.load().named("assignment").describe(model);
  }

  /** At most four links a node. */
  public static final class FourLinks implements Formulation {
    @Override
    public String name() {
      return "four-links";
    }

    @Override
    public void describe(TreeModel model) {
      assignment(model);
      for (int v = 0; v < model.graph().nodeCount(); v++) {
        Row links = model.row("fourLinks").plus(model.inDegree(v));
        IntStream.range(model.graph().firstArc(v), model.graph().firstArc(v + 1))
            .forEach(arc -> links.plus(model.x(arc)));
        links.atMost(4);
      }
    }
  }

  /** Its LP admits every tree, but its whole numbers allow only an even number of links. */
  public static final class EvenLinks implements Formulation {
    @Override
    public String name() {
      return "even-links";
    }

    @Override
    public void describe(TreeModel model) {
      assignment(model);
      Variable half = model.integer("half", 0, model.graph().nodeCount(), Axis.of(1)).at(0);
      Row links = model.row("even").minus(2, half);
      IntStream.range(0, model.graph().nodeCount()).forEach(v -> links.plus(model.inDegree(v)));
      links.equalTo(0);
    }
  }

  /** One level too many. */
  public static final class TooDeep implements Formulation {
    @Override
    public String name() {
      return "too-deep";
    }

    @Override
    public void describe(TreeModel model) {
      int levels = model.hops() + 1;
      Variables depth = model.continuous("depth", 0, levels, model.nodes());
      model.rootsHaveNoParent();
      model.atMostOneParent();
      model.parentHasParent();
      model.forEachArc(
          (u, v, x) ->
              model
                  .row("deeper")
                  .plus(depth.at(u))
                  .minus(depth.at(v))
                  .plus(levels + 1, x)
                  .atMost(levels));
    }
  }

  /** Right where cost is minimised, but a revenue may be earned on two arcs. */
  public static final class TwoParents implements Formulation {
    @Override
    public String name() {
      return "two-parents";
    }

    @Override
    public void describe(TreeModel model) {
      int hops = model.hops();
      Variables depth = model.continuous("depth", 0, hops, model.nodes());
      model.rootsHaveNoParent();
      model.parentHasParent();
      model.forEachArc(
          (u, v, x) ->
              model
                  .row("deeper")
                  .plus(depth.at(u))
                  .minus(depth.at(v))
                  .plus(hops + 1, x)
                  .atMost(hops));
    }
  }

  /** Valid, but only for complete graphs. */
  public static final class CompleteOnly implements Formulation {
    @Override
    public String name() {
      return "complete-only";
    }

    @Override
    public void describe(TreeModel model) {
      assignment(model);
      model.x(0, model.graph().nodeCount() - 1);
    }
  }
}
