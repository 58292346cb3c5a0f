package io.github.hopt.gis.internal;

import io.github.hopt.io.internal.map.MapFormat;
import io.github.hopt.io.internal.map.TemporaryFolder;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.XmlCursor;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.commons.io.input.XmlStreamReader;
import org.jspecify.annotations.Nullable;

/** The bytes of a map file, unpacked as they are read, and never more than the limit. */
final class MapSource implements AutoCloseable {
  // Maps shrink to a tenth or a twentieth, so only a made-up archive unpacks to more.
  private static final int MOST_GROWTH = 100;

  private final Path path;
  private final InputFile file;
  private final long most;
  private final TemporaryFolder copies = new TemporaryFolder();
  private @Nullable ZipFile archive;
  private long unpacked;

  MapSource(Path path, InputFile file, int megabytes) throws IOException {
    this.path = path;
    this.file = file;
    requireWithin(path, file, megabytes);
    most =
        Math.min(
            (long) megabytes << 20, Math.max(Limits.FILE_BYTES, MOST_GROWTH * Files.size(path)));
  }

  static void requireWithin(Path path, InputFile file, int megabytes) throws IOException {
    if (Files.size(path) > (long) megabytes << 20) {
      throw file.error(
          "The file is larger than the limit of %s MB. Cut out a smaller area.", megabytes);
    }
  }

  InputStream open() throws IOException {
    return counted(
        MapFormat.unpacked(new BufferedInputStream(Files.newInputStream(path), 1 << 16)));
  }

  /** The file itself, or a copy of what it unpacks to. */
  Path plainFile() throws IOException {
    try (InputStream raw = new BufferedInputStream(Files.newInputStream(path));
        InputStream content = MapFormat.unpacked(raw)) {
      return content == raw ? path : copy(counted(content), "unpacked");
    }
  }

  /** The files in a ZIP archive, without those that macOS adds. */
  List<String> entries() throws IOException {
    return Collections.list(archive().getEntries()).stream()
        .map(ZipArchiveEntry::getName)
        .filter(name -> !name.startsWith("__MACOSX"))
        .toList();
  }

  InputStream open(String entry) throws IOException {
    return counted(archive().getInputStream(archive().getEntry(entry)));
  }

  /** Saves the bytes under this name until the source is closed. */
  Path copy(InputStream bytes, String name) throws IOException {
    try (bytes) {
      Files.copy(bytes, copies.resolve(name));
    }
    return copies.resolve(name);
  }

  /** In the encoding that the XML declares. */
  static XmlCursor xml(InputStream in, InputFile file) throws IOException {
    return XmlCursor.withLines(
        file, XmlStreamReader.builder().setInputStream(in).setLenient(true).get());
  }

  private void count(long bytes) {
    unpacked += bytes;
    if (unpacked > most) {
      throw file.error(
          "The file unpacks to more than the limit of %s MB. Cut out a smaller area.", most >> 20);
    }
  }

  private ZipFile archive() throws IOException {
    archive = archive == null ? ZipFile.builder().setPath(path).get() : archive;
    return archive;
  }

  private InputStream counted(InputStream in) {
    return new ProxyInputStream(in) {
      @Override
      protected void afterRead(int bytes) {
        count(Math.max(0, bytes));
      }
    };
  }

  @Override
  public void close() throws IOException {
    try (copies) {
      if (archive != null) {
        archive.close();
      }
    }
  }
}
