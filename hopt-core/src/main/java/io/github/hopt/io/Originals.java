package io.github.hopt.io;

import java.util.List;

/** OR-Library's file of twenty matrices, from which seven of the paper's graphs come. */
public final class Originals {
  /** The file's name, in OR-Library and in {@code hopt.instances}. */
  public static final String FILE_NAME = "capmst1.txt";

  private static final int LARGEST = 81;

  private Originals() {}

  /** The names of the graphs in the file. */
  static List<String> names() {
    return KnownGraphs.ALL.stream()
        .filter(known -> known.source() == Source.ORIGINAL && known.nodeCount() <= LARGEST)
        .map(KnownGraphs.Entry::cutFrom)
        .distinct()
        .toList();
  }
}
