package io.github.hopt.linear.internal.export;

import io.github.hopt.linear.internal.model.ColumnFamily;
import io.github.hopt.linear.internal.model.Rows;
import io.github.hopt.linear.internal.model.SparseModel;
import io.github.hopt.linear.internal.model.WholeModel;
import java.io.Writer;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The base of both formats, with names and numbers that every LP and MPS reader takes: ASCII,
 * short, distinct, no keyword.
 */
abstract class ModelWriter {
  static final String OBJECTIVE = "objective";

  /** A variable fixed at 1. Readers disagree on how a constant in the objective is written. */
  static final String ONE = "constant_one";

  private static final int LONGEST = 100;
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_]+");
  // Readers take these for a number, an exponent or a keyword. No keyword has an underscore.
  private static final Pattern MISREAD =
      Pattern.compile("(?i)([0-9_]|e[0-9e]|inf|nan).*|[a-z0-9]+");

  final WholeModel whole;
  final SparseModel model;
  final Rows rows;
  final Writer out;
  final String[] columnNames;
  final String[] rowNames;
  private final Set<String> taken = new HashSet<>(Set.of(OBJECTIVE, ONE));
  private final Map<String, Integer> repeats = new HashMap<>();

  ModelWriter(WholeModel whole, Writer out) {
    this.whole = whole;
    this.model = whole.model;
    this.rows = whole.rows;
    this.out = out;
    columnNames = new String[model.columnCount];
    for (ColumnFamily family : model.families) {
      for (int column = family.first(); column < family.end(); column++) {
        columnNames[column] = distinct(safe(family.nameOf(column)));
      }
    }
    rowNames = new String[rows.count];
    Map<String, String> prefixes = new HashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    for (int row = 0; row < rows.count; row++) {
      String prefix = prefixes.computeIfAbsent(rows.families[row], name -> safe(name + "_"));
      rowNames[row] = distinct(prefix + counts.merge(prefix, 1, Integer::sum));
    }
  }

  /** The shortest text that reads back as the same number, in any locale. */
  static String number(double value) {
    if (value == (long) value && Math.abs(value) < 1e16) {
      return Long.toString((long) value);
    }
    return BigDecimal.valueOf(value).stripTrailingZeros().toString();
  }

  private static String safe(String name) {
    String plain = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
    plain = UNSAFE.matcher(plain).replaceAll("_");
    plain = plain.substring(0, Math.min(plain.length(), LONGEST));
    return plain.isEmpty() || MISREAD.matcher(plain).matches() ? "v_" + plain : plain;
  }

  /** Some readers ignore letter case, so names must differ in more than that. */
  private String distinct(String name) {
    String key = name.toLowerCase(Locale.ROOT);
    return taken.add(key) ? name : name + "." + (1 + repeats.merge(key, 1, Integer::sum));
  }
}
