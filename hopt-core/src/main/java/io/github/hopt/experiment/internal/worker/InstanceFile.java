package io.github.hopt.experiment.internal.worker;

import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.InstanceBuilder;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Tree;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Hands an instance to the worker. The worker thus solves exactly what was planned, even if the
 * user's file changes during the run.
 */
public final class InstanceFile {

  private InstanceFile() {}

  public static void write(Path file, Instance instance) throws IOException {

    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      GraphBytes.write(out, instance.graph());
      for (Attribute attribute : Attribute.OF_NODES) {
        GraphBytes.writeValues(
            out, attribute, instance.graph().nodeCount(), node -> instance.value(attribute, node));
      }
      out.writeInt(instance.roots().size());
      for (int root : instance.roots()) {
        out.writeInt(root);
      }
      out.writeBoolean(instance.problem() == Problem.HMSTP);
      out.writeBoolean(instance.hasAnyRoot());
      out.writeBoolean(instance.limitsDiameter());
      for (Limit limit : Limit.ALL) {
        out.writeDouble(instance.limit(limit));
      }
      out.writeDouble(instance.fixedCost());
    }
  }

  static Instance read(Path file) throws IOException {
    try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      Graph graph = GraphBytes.read(in);
      InstanceBuilder builder = Instance.builder(graph);
      for (Attribute attribute : Attribute.OF_NODES) {
        GraphBytes.readValues(in, (node, value) -> builder.set(attribute, node, value));
      }
      for (int roots = in.readInt(); roots > 0; roots--) {
        builder.root(in.readInt());
      }
      if (in.readBoolean()) {
        builder.spanning();
      }
      if (in.readBoolean()) {
        builder.anyRoot();
      }
      if (in.readBoolean()) {
        builder.diameter();
      }
      for (Limit limit : Limit.ALL) {
        builder.limit(limit, in.readDouble());
      }
      return builder.fixedCost(in.readDouble()).build();
    }
  }

  /** Hands over the tree that a search starts from. */
  public static void writeStart(Path file, Tree start) throws IOException {
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      ResultBytes.write(out, Result.proven(start), null);
    }
  }

  static Tree readStart(Path file, Instance instance) {
    try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      return ResultBytes.read(in, instance, null).tree().orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
