package io.github.hopt.checker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On the specification's example. The library's tests edit real proofs, against brute force. */
class ProofCheckerTest {
  @TempDir Path folder;

  private static String example() throws IOException {
    String page = Files.readString(Path.of("../docs/proof-format.md"));
    int start = page.indexOf("hopt-proof 1\n");
    return page.substring(start, page.indexOf("```", start));
  }

  private String check(String proof) throws IOException {
    return ProofChecker.check(Files.writeString(folder.resolve("proof"), proof), word -> {});
  }

  private Path gzipped(String text, int times) throws IOException {
    Path file = folder.resolve("proof.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      for (int k = 0; k < times; k++) {
        out.write(text.getBytes(UTF_8));
      }
    }
    return file;
  }

  @Test
  void verifiesTheExamplePlainGzippedAndWithWindowsLineEnds() throws IOException {
    assertThat(check(example())).isEqualTo("verified: 7 <= optimum <= 7");
    assertThat(check(example().replace("\n", "\r\n"))).isEqualTo("verified: 7 <= optimum <= 7");
    assertThat(ProofChecker.check(gzipped(example(), 1), word -> {}))
        .isEqualTo("verified: 7 <= optimum <= 7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "hopt-proof 1 | hopt-proof 2 | line 1, step 'hopt-proof': '2' is no whole number from 1 to 1",
        "nodes 4 | nodes 2000001 | no whole number from 1 to 2000000",
        "link 1 2 1 1 | link 1 2 -1 1 | expected a number, found '-1'",
        "link 1 2 1 1 | link 1 2 1e9 1 | expected a number, found '1e9'",
        "link 3 4 1 1 | link 3 4 0 1 | step 'tree': the tree's value is 6",
        "limit 2 | limit 1 | is too deep",
        "limit 2 | limit 3 | step 'close': the multipliers give",
        "claim 7 | claim 8 | the tree is better than the claim allows",
        "claim 7 | claim none | the tree is better than the claim allows",
        "scale 1 | scale 0 | the scale is 0",
        "copies 2 1 2 | copies 2 2 | node 2 lacks a copy that is shallow enough",
        "copies 3 1 2 | copies 3 2 1 | the depths do not ascend",
        "cut 2 1 | cut 1 1 | the root is the target",
        "cut 2 1 | cut 2 1 1 | the cut holds the root",
        "cut 2 1 | cut 2 1 2 | the cut holds a copy twice",
        "close | balance 2 1 close | a wanted node may be a leaf",
        "close | exclude 0 | found 'end'",
        "bound | branch 4 1 bound | 1 case(s) are still open",
        "end | end end | nothing after 'end'",
        "end | \"\" | expected 'end', found the end of the file"
      })
  void namesTheStepThatFails(String original, String edited, String reason) throws IOException {
    String proof = example().replaceAll(" *#.*", "").replaceFirst("(?m)^" + original + "$", edited);

    assertThatThrownBy(() -> check(proof))
        .isInstanceOf(ProofRefusal.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aSumThatOverflowsIsRefused() throws IOException {
    String proof =
        example().replace("\nclose", "\n" + "cut 2 1000000000000000\n".repeat(10_000) + "close");

    assertThatThrownBy(() -> check(proof)).hasMessageContaining("does not fit into 64 bits");
  }

  @Test
  void anOversizedFileIsRefused() throws IOException {
    Path bomb = gzipped(" ".repeat(1 << 20), 100);
    Path huge = folder.resolve("huge");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(2L << 30);
    }
    String manyCopies = "copies %s" + " 0".repeat(20_000) + "\n";
    String dense =
        "hopt-proof 1 nodes 3 root 1 limit 1 "
            + "link 2 3 1 0 ".repeat(1000)
            + "claim 0 scale 1 layers copies 1 0 "
            + manyCopies.formatted(2)
            + manyCopies.formatted(3);

    assertThatThrownBy(() -> ProofChecker.check(bomb, word -> {}))
        .hasMessageContaining("too large");
    assertThatThrownBy(() -> ProofChecker.check(huge, word -> {}))
        .hasMessageContaining("too large");
    assertThatThrownBy(() -> check(dense)).hasMessageContaining("too large");
    assertThatThrownBy(() -> check("hopt-proof 1 nodes " + "9".repeat(500)))
        .hasMessageContaining("400 characters");
  }

  @Test
  void aFileThatIsCutShortOrMissingIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(gzipped(example(), 1));
    Path half = Files.write(folder.resolve("half"), Arrays.copyOf(whole, whole.length / 2));

    assertThatThrownBy(() -> ProofChecker.check(half, word -> {}))
        .hasMessageContaining("cannot be read to its end");
    assertThatThrownBy(() -> ProofChecker.check(folder.resolve("none"), word -> {}))
        .hasMessage("there is no such file.");
  }

  @Test
  void runsWithNothingButItsOwnClasses() throws IOException, InterruptedException {
    Path good = gzipped(example(), 1);
    Path bad = Files.writeString(folder.resolve("bad"), example().replace("claim 7", "claim 9"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    for (Path file : List.of(good, bad)) {
      Process process =
          new ProcessBuilder(
                  java, "-cp", "target/classes", ProofChecker.class.getName(), file.toString())
              .start();

      assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
          .contains(file.equals(good) ? "verified: 7 <= optimum <= 7" : "not verified: line");
      assertThat(process.waitFor()).isEqualTo(file.equals(good) ? 0 : 1);
    }
  }
}
