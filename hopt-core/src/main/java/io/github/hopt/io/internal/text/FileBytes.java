package io.github.hopt.io.internal.text;

import io.github.hopt.problem.HoptException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.zip.GZIPInputStream;

/** The bytes of a file, unpacked if it is gzipped, and never more than the limit. */
public final class FileBytes {
  private static final int BUFFER = 1 << 16;

  // Standard input gives its bytes once, but may be both the network and its table of nodes.
  private static final Map<InputStream, byte[]> PIPED = new WeakHashMap<>();

  private FileBytes() {}

  /** Whether the path is "-", and no file has that name. */
  public static boolean isStandardInput(Path path) {
    return path.toString().equals("-") && !Files.exists(path);
  }

  /** What messages call the file. */
  public static String label(Path path) {
    return isStandardInput(path) ? "standard input" : path.toString();
  }

  public static byte[] read(Path path) {
    if (Files.isDirectory(path)) {
      throw new HoptException(path + " is a folder. Give a file.");
    }
    try {
      if (isStandardInput(path)) {
        return piped(label(path));
      }
      try (InputStream stream = Files.newInputStream(path)) {
        requireWithinLimit(path.toString(), Files.size(path));
        return read(path.toString(), stream);
      }
    } catch (NoSuchFileException e) {
      throw new HoptException(path + " does not exist. Check the name and the folder.", e);
    } catch (AccessDeniedException e) {
      throw new HoptException(path + " may not be read. Check its permissions.", e);
    } catch (IOException e) {
      throw new HoptException(path + " cannot be read: " + e.getMessage(), e);
    }
  }

  private static synchronized byte[] piped(String label) throws IOException {
    if (!PIPED.containsKey(System.in)) {
      PIPED.put(System.in, read(label, System.in));
    }
    return Objects.requireNonNull(PIPED.get(System.in));
  }

  /** A pipe has no size, so the bytes are counted. */
  private static byte[] read(String label, InputStream stream) throws IOException {
    byte[] bytes = stream.readNBytes(Limits.FILE_BYTES + 1);
    requireWithinLimit(label, bytes.length);
    return unpacked(label, bytes);
  }

  private static void requireWithinLimit(String label, long size) {
    if (size > Limits.FILE_BYTES) {
      throw new InputFile(label)
          .error(
              "The file is larger than the limit of %s MB. Use a smaller network.",
              Limits.FILE_MEGABYTES);
    }
  }

  /** The content of a gzip archive; any other bytes as they are. */
  public static byte[] unpacked(String label, byte[] bytes) {
    if (bytes.length < 2 || bytes[0] != 0x1f || bytes[1] != (byte) 0x8b) {
      return bytes;
    }
    // The size that an archive states may be false, so a first pass counts and keeps nothing.
    try (InputStream counted = new GZIPInputStream(new ByteArrayInputStream(bytes), BUFFER);
        InputStream kept = new GZIPInputStream(new ByteArrayInputStream(bytes), BUFFER)) {
      long size = count(counted, Limits.FILE_BYTES);
      if (size > Limits.FILE_BYTES) {
        throw new HoptException(label + ": " + Limits.unpacksTooLarge());
      }
      byte[] content = new byte[(int) size];
      kept.readNBytes(content, 0, content.length);
      return content;
    } catch (IOException e) {
      throw new HoptException(
          label + ": The gzip archive is damaged or truncated. Get it again.", e);
    }
  }

  /** The length of the stream, or some number above the limit. */
  public static long count(InputStream stream, long limit) throws IOException {
    byte[] buffer = new byte[BUFFER / 8];
    long size = 0;
    for (int read = 0; read >= 0 && size <= limit; read = stream.read(buffer)) {
      size += read;
    }
    return size;
  }

  /** Whether the bytes start as a ZIP archive does, which a workbook is. */
  public static boolean isZip(byte[] bytes) {
    return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
  }
}
