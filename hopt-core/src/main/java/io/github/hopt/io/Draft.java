package io.github.hopt.io;

import io.github.hopt.problem.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** A network while it is being read or changed. */
final class Draft {
  /** How the input gives its costs, which decides the default root and terminals. */
  enum Layout {
    EDGES,
    POINTS,
    MATRIX
  }

  final Graph graph;
  final Layout layout;
  final List<String> warnings = new ArrayList<>();
  String name = "";
  String location = "";
  Source source = Source.FILE;
  Optional<String> paperName = Optional.empty();
  OptionalInt root = OptionalInt.empty();
  String rootReason = "the file's root";
  List<Integer> terminals = List.of();
  Optional<double[]> revenues = Optional.empty();
  OptionalDouble budget = OptionalDouble.empty();
  OptionalInt hopLimit = OptionalInt.empty();

  /** Set when terminals were asked for, so that they count for more than the file's budget. */
  boolean prefersTerminals;

  Draft(Graph graph, Layout layout) {
    this.graph = graph;
    this.layout = layout;
  }

  Draft copy() {
    Draft copy = new Draft(graph, layout);
    copy.warnings.addAll(warnings);
    copy.name = name;
    copy.location = location;
    copy.source = source;
    copy.paperName = paperName;
    copy.root = root;
    copy.rootReason = rootReason;
    copy.terminals = List.copyOf(terminals);
    copy.revenues = revenues;
    copy.budget = budget;
    copy.hopLimit = hopLimit;
    copy.prefersTerminals = prefersTerminals;
    return copy;
  }
}
