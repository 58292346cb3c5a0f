package io.github.hopt.io.internal.text;

/** The largest input that is read. Readers check these before they allocate. */
public final class Limits {
  public static final int FILE_MEGABYTES = 256;
  public static final int FILE_BYTES = FILE_MEGABYTES << 20;
  public static final int NODES = 1_000_000;
  public static final int EDGES = 12_500_000;

  /** For matrices, which hold every pair of nodes. */
  public static final int COMPLETE_NODES = 5_000;

  /** How deep XML elements, JSON values and GML lists may lie within each other. */
  public static final int NESTING = 100;

  /** The different attributes of a graph format's nodes, and those of its links. */
  public static final int ATTRIBUTES = 10_000;

  /** The files within a workbook. */
  public static final int WORKBOOK_PARTS = 10_000;

  /** The cells of a sheet, with the empty ones that stand before a filled one. */
  public static final int SHEET_CELLS = 30_000_000;

  /** A map file is streamed, and may be so large once it is unpacked. */
  public static final int MAP_MEGABYTES = 8_000;

  /** PBF is packed about twenty times. */
  public static final int PBF_MEGABYTES = 500;

  /** The lines of a map, its sites, and the nodes that are made of both. */
  public static final int MAP_NODES = 5_000_000;

  /** The vertices of a map's lines, and the nodes of OpenStreetMap. */
  public static final int MAP_VERTICES = 50_000_000;

  private Limits() {}

  public static String unpacksTooLarge() {
    return "The file unpacks to more than the limit of %s MB. Use a smaller network."
        .formatted(FILE_MEGABYTES);
  }

  public static String nestedTooDeeply() {
    return "The data is nested deeper than the limit of %s levels. Export it again."
        .formatted(NESTING);
  }

  public static String exceeded(String what, int limit) {
    return "There are more %s than the limit of %s. Use a smaller network.".formatted(what, limit);
  }
}
