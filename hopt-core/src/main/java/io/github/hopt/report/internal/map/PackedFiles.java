package io.github.hopt.report.internal.map;

import io.github.hopt.report.internal.text.Hyperlink;
import io.github.hopt.report.internal.text.Markup;
import io.github.hopt.report.internal.text.SolvedNetwork;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Packs the trees' files into the page, so that it still offers them when it is sent on alone. */
final class PackedFiles {
  // The page should stay small enough for an e-mail.
  private static final int MOST_BYTES = 8 << 20;
  // Few files shrink more, so a larger one is not worth the time to try.
  private static final int BEST_RATIO = 8;

  private final Markup html;
  private long room = MOST_BYTES;

  PackedFiles(Markup html) {
    this.html = html;
  }

  /** Every tree's table comes before any picture. The page links to the files that do not fit. */
  void write(List<SolvedNetwork> networks) throws IOException {
    List<Path> files =
        networks.stream()
            .flatMap(network -> network.answers().stream())
            .flatMap(answer -> answer.files().stream())
            .sorted(Comparator.comparing(file -> !file.toString().endsWith(".csv")))
            .toList();
    for (Path file : files) {
      if (Files.size(file) <= BEST_RATIO * room) {
        pack(file);
      }
    }
  }

  private void pack(Path file) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(Base64.getEncoder().wrap(packed))) {
      Files.copy(file, gzip);
    }
    room -= packed.size();
    if (room >= 0) {
      html.open(
          "script", "type", "application/gzip", "data-file", Hyperlink.toTreeFile(file).address());
      html.trusted(packed.toString(StandardCharsets.US_ASCII)).closeLine();
    }
  }
}
