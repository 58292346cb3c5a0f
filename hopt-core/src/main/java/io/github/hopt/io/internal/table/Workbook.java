package io.github.hopt.io.internal.table;

import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.XmlCursor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The sheets of an Excel workbook, transitional or strict, as tables. */
public final class Workbook {
  /** A sheet, whose position counts from 1. */
  public record Sheet(String name, int position, boolean visible, String part) {}

  static final String MAIN_PART = "xl/workbook[^/]*\\.xml";

  private final InputFile file;
  private final WorkbookArchive archive;
  private final List<Sheet> sheets;
  private final List<String> sharedStrings;
  private final Map<Sheet, CellTable> tables = new HashMap<>();
  private final boolean awaitsCalculation;

  public Workbook(InputFile file, byte[] bytes) {
    this.file = file;
    this.archive = new WorkbookArchive(file, bytes);
    String main = archive.find(MAIN_PART).orElseThrow();
    Map<String, String> parts =
        archive.read(main.replace("xl/", "xl/_rels/") + ".rels", Workbook::partsById);
    sheets = archive.read(main, xml -> sheets(xml, parts));
    awaitsCalculation =
        archive.read(
            main, xml -> xml.find("calcPr") && xml.attribute("fullCalcOnLoad").matches("1|true"));
    sharedStrings =
        archive
            .find("xl/sharedstrings[^/]*\\.xml")
            .map(part -> archive.read(part, Workbook::strings))
            .orElse(List.of());
  }

  public List<Sheet> sheets() {
    return sheets;
  }

  public boolean hasRows(Sheet sheet) {
    return !archive
        .read(sheet.part(), xml -> new SheetReader(file, xml, sharedStrings).rows(1))
        .isEmpty();
  }

  /** The values that were last computed. */
  public CellTable table(Sheet sheet) {
    Function<XmlCursor, CellTable> reader =
        xml ->
            new SheetReader(file.sheet(sheet.name()), xml, sharedStrings).table(awaitsCalculation);
    return tables.computeIfAbsent(sheet, unread -> archive.read(sheet.part(), reader));
  }

  private static Map<String, String> partsById(XmlCursor xml) {
    Map<String, String> parts = new HashMap<>();
    while (xml.find("Relationship")) {
      String target = xml.attribute("Target");
      parts.put(
          xml.attribute("Id"),
          target.startsWith("/") ? target.substring(1) : "xl/" + target.replaceFirst("^\\./", ""));
    }
    return parts;
  }

  private static List<Sheet> sheets(XmlCursor xml, Map<String, String> parts) {
    List<Sheet> sheets = new ArrayList<>();
    while (xml.find("sheet")) {
      sheets.add(
          new Sheet(
              xml.attribute("name"),
              sheets.size() + 1,
              xml.attribute("state").matches("|visible"),
              parts.getOrDefault(xml.attribute("id"), "")));
    }
    return sheets;
  }

  private static List<String> strings(XmlCursor xml) {
    List<String> strings = new ArrayList<>();
    while (xml.find("si")) {
      strings.add(SheetReader.richText(xml));
    }
    return strings;
  }
}
