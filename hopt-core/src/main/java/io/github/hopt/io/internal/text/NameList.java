package io.github.hopt.io.internal.text;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Nodes' names, separated by commas. A name with a comma goes in double quotes. */
public final class NameList {
  private static final CSVFormat LIST =
      CSVFormat.DEFAULT.builder().setIgnoreSurroundingSpaces(true).get();

  private NameList() {}

  /** The names in the value of a setting. A value that is one node's name needs no quotes. */
  public static List<String> parse(String setting, String value, Graph graph) {
    if (new NodeFinder(graph).find(value).isPresent()) {
      return List.of(value);
    }
    return split(setting, value);
  }

  public static List<String> split(String setting, String value) {
    try (CSVParser parser = CSVParser.parse(value, LIST)) {
      return parser.stream().flatMap(CSVRecord::stream).filter(name -> !name.isBlank()).toList();
    } catch (IOException | UncheckedIOException e) {
      throw new HoptException(
          Message.of(
              "%s is %s, where a quotation mark is not closed or text follows it. Put the whole name in double quotes.",
              Remedy.of(setting), Names.quote(value)),
          e);
    }
  }
}
