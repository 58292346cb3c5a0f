package io.github.hopt.experiment.internal.worker;

import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Links;
import io.github.hopt.problem.Metric;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Tariff;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjDoubleConsumer;

/**
 * The graph in an {@link InstanceFile}. A graph of points is written without its straight links.
 */
final class GraphBytes {
  private static final int END = -1;

  private GraphBytes() {}

  static void write(DataOutput out, Graph graph) throws IOException {
    out.writeInt(graph.nodeCount());
    for (int node = 0; node < graph.nodeCount(); node++) {
      writeText(out, graph.name(node));
      writeText(out, graph.label(node));
      writePoints(out, graph.position(node).stream().toList());
      writePoints(out, graph.place(node).stream().toList());
    }
    Links links = graph.links();
    out.writeInt(links.count());
    for (int link = 0; link < links.count(); link++) {
      out.writeInt(links.first(link));
      out.writeInt(links.second(link));
      out.writeBoolean(links.isOneWay(link));
      writePoints(out, links.course(link));
    }
    for (Attribute attribute : Attribute.OF_LINKS) {
      writeValues(
          out,
          attribute,
          links.has(attribute) ? links.count() : 0,
          link -> links.value(attribute, link));
    }
    writePoints(out, graph.coordinates());
    if (graph.metric().isPresent()) {
      out.writeUTF(graph.metric().get().name());
      out.writeDouble(graph.tariff().rate());
      out.writeDouble(graph.tariff().linkCost());
      out.writeDouble(graph.tariff().scale());
    }
  }

  static Graph read(DataInput in) throws IOException {
    GraphBuilder builder = Graph.builder();
    for (int nodes = in.readInt(); nodes > 0; nodes--) {
      int node = builder.node(readText(in));
      builder.label(node, readText(in));
      readPoints(in).forEach(position -> builder.position(node, position));
      readPoints(in).forEach(place -> builder.place(node, place));
    }
    for (int links = in.readInt(); links > 0; links--) {
      builder.link(in.readInt(), in.readInt(), 0, in.readBoolean(), readPoints(in));
    }
    for (Attribute attribute : Attribute.OF_LINKS) {
      readValues(in, (link, value) -> builder.set(attribute, link, value));
    }
    List<Point> coordinates = readPoints(in);
    return coordinates.isEmpty()
        ? builder.build()
        : builder.buildComplete(
            coordinates,
            Metric.valueOf(in.readUTF()),
            new Tariff(in.readDouble(), in.readDouble(), in.readDouble()));
  }

  /** Writes those of an attribute's first values that are given. */
  static void writeValues(
      DataOutput out, Attribute attribute, int count, IntToDoubleFunction values)
      throws IOException {
    for (int index = 0; index < count; index++) {
      double value = values.applyAsDouble(index);
      if (Double.compare(value, attribute.absent()) != 0) {
        out.writeInt(index);
        out.writeDouble(value);
      }
    }
    out.writeInt(END);
  }

  static void readValues(DataInput in, ObjDoubleConsumer<Integer> values) throws IOException {
    for (int index; (index = in.readInt()) != END; ) {
      values.accept(index, in.readDouble());
    }
  }

  private static void writePoints(DataOutput out, List<Point> points) throws IOException {
    out.writeInt(points.size());
    for (Point point : points) {
      out.writeDouble(point.x());
      out.writeDouble(point.y());
    }
  }

  private static List<Point> readPoints(DataInput in) throws IOException {
    List<Point> points = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      points.add(new Point(in.readDouble(), in.readDouble()));
    }
    return points;
  }

  // Not writeUTF, which refuses long names.
  private static void writeText(DataOutput out, String text) throws IOException {
    out.writeInt(text.length());
    out.writeChars(text);
  }

  private static String readText(DataInput in) throws IOException {
    char[] text = new char[in.readInt()];
    for (int index = 0; index < text.length; index++) {
      text[index] = in.readChar();
    }
    return new String(text);
  }
}
