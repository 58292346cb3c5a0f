package io.github.hopt.io.internal.table;

import io.github.hopt.io.internal.text.FileBytes;
import io.github.hopt.io.internal.text.ForeignFormats;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.XmlCursor;
import io.github.hopt.problem.HoptException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * The parts of a workbook. Refuses any other ZIP archive, and one past a limit before any of it is
 * kept.
 */
final class WorkbookArchive {
  private final InputFile file;
  private final ZipFile archive;
  // By name in lower case, without a slash in front.
  private final Map<String, ZipArchiveEntry> parts = new TreeMap<>();

  WorkbookArchive(InputFile file, byte[] bytes) {
    this.file = file;
    try {
      // It holds nothing but the bytes, and so needs no closing.
      archive = ZipFile.builder().setByteArray(bytes).get();
      List<ZipArchiveEntry> entries = Collections.list(archive.getEntries());
      if (entries.size() > Limits.WORKBOOK_PARTS) {
        throw file.error(Limits.exceeded("parts in the archive", Limits.WORKBOOK_PARTS));
      }
      entries.forEach(
          part -> parts.put(Names.lowerCase(part.getName().replaceFirst("^/", "")), part));
      if (find(Workbook.MAIN_PART).isEmpty()) {
        throw file.error(ForeignFormats.archive(parts.keySet()));
      }
      // The size that an archive states may be false, so each part is unpacked and counted.
      long left = Limits.FILE_BYTES;
      for (ZipArchiveEntry part : entries) {
        try (InputStream content = archive.getInputStream(part)) {
          left -= FileBytes.count(content, left);
        }
        if (left < 0) {
          throw file.error(Limits.unpacksTooLarge());
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw damaged();
    }
  }

  /** The first part whose name matches. */
  Optional<String> find(String pattern) {
    return parts.keySet().stream().filter(name -> name.matches(pattern)).findFirst();
  }

  <T> T read(String name, Function<XmlCursor, T> reader) {
    ZipArchiveEntry part = parts.get(Names.lowerCase(name));
    if (part == null) {
      throw damaged();
    }
    try (InputStream content = new BufferedInputStream(archive.getInputStream(part))) {
      // A part is in UTF-8 or UTF-16, and only a byte-order mark starts with a byte beyond ASCII.
      content.mark(1);
      int first = content.read();
      content.reset();
      content.skipNBytes(first == 0xef ? 3 : 0);
      return reader.apply(
          new XmlCursor(
              file,
              new InputStreamReader(
                  content, first >= 0xfe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)));
    } catch (IOException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | ArithmeticException e) {
      throw damaged();
    }
  }

  private HoptException damaged() {
    return file.error(
        "This is a damaged workbook or ZIP archive. Save it again, or save the sheet as CSV.");
  }
}
