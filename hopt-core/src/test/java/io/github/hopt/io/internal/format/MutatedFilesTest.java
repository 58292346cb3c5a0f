package io.github.hopt.io.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.io.Network;
import io.github.hopt.io.ReadOptions;
import io.github.hopt.io.Samples;
import io.github.hopt.io.Workbooks;
import io.github.hopt.io.internal.text.TextFile;
import io.github.hopt.problem.HoptException;
import io.github.hopt.testing.Seeds;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file gives a network or a HoptException that names the file, and nothing else. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutatedFilesTest {
  private static final int ROUNDS = Seeds.count(300);
  private static final List<String> DEBRIS =
      List.of(
          "",
          "",
          " ",
          "\n",
          "\r",
          "\t",
          ",",
          ";",
          "\"",
          "#",
          ":",
          ".",
          "-",
          "0",
          "1",
          "-1",
          "1,5",
          "1e308",
          "1e999",
          "NaN",
          "99999999999999999999",
          "2147483648",
          "END",
          "EOF",
          "SECTION",
          "x",
          "é",
          "\0",
          "\u2028",
          "\u0085",
          "\u2003",
          "---",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "&",
          "'",
          "null",
          "NA",
          "inf",
          "0.0");

  static Stream<String> samples() {
    return Stream.concat(
        Samples.ALL.stream(),
        Stream.of(
            "0,1,2\n1,0,3\n2,3,0\n",
            "1 2 5\n2 3 4\n",
            "a\n1\n0 4\n4 0\n--\nb\n1\n0 5\n5 0\n",
            "p edge 3 2\ne 1 2\ne 2 3\n",
            "%%MatrixMarket matrix array real general\n2 2\n0\n4\n4\n0\n",
            "4\n3\n0 1 4\n1 2 3\n2 3 5\n",
            "\"from\" \"to\" \"cost\"\n\"1\" 1 2 4\n\"2\" 2 3 3\n",
            ",0,1,2\n0,A,B,{'weight': 4}\n1,B,C,{'weight': 3}\n",
            "InputID,P,Q,R\nc1,4,6,7\nc2,5,0,NA\n",
            "WKT,name\n\"POINT (10 60)\",A\n\"POINT (11 60.5)\",B\n",
            "WKT,km\n\"LINESTRING (10 60, 11 60)\",4\n\"LINESTRING (11 60, 11 61)\",3\n",
            "x1,y1,x2,y2,length,unit\n0,0,3,4,5,km\n3,4,3,8,4,km\n",
            "name,lat,NS,lon,EW\nA,51°30',N,1.0,W\nA,51.5,N,1.0,E\n"));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void networks(String sample) {
    mutate(sample, bytes -> assertThat(Samples.read(bytes).graph().nodeCount()).isPositive());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from=1,to=2,cost=3",
        "cost=2",
        "to=1",
        "name=1",
        "x=2,y=3",
        "lat=1,lon=2",
        "key=1",
        "cost=none,ids=loose,missing=0,decimal=comma"
      })
  void networksWithColumns(String columns) {
    ReadOptions options = ReadOptions.NONE.columns(columns);
    samples()
        .forEach(
            sample ->
                mutants(sample + columns, sample, ROUNDS / 30)
                    .forEach(bytes -> refuses(bytes, mutant -> Samples.readAll(mutant, options))));
  }

  @Test
  void theSheetOfAWorkbook() {
    mutate(Workbooks.sheetXml(Samples.EDGES), bytes -> Samples.read(Workbooks.ofSheetXml(bytes)));
  }

  @Test
  void archives() {
    for (byte[] archive :
        List.of(Workbooks.of("Links", Samples.EDGES), Samples.gzip(Samples.GML.getBytes(UTF_8)))) {
      SplittableRandom random = new SplittableRandom(archive.length);
      int refused = 0;
      for (int round = 0; round < ROUNDS; round++) {
        byte[] bytes =
            Arrays.copyOf(
                archive, round % 5 == 0 ? random.nextInt(1, archive.length) : archive.length);
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        refused += refuses(bytes, Samples::read) ? 1 : 0;
      }
      assertThat(refused).isBetween(1, ROUNDS - 1);
    }
  }

  @Test
  void aTableOfNodes(@TempDir Path folder) {
    Path table = folder.resolve("f");
    mutate(
        "id,name,lat,lon,terminal,max_hops\nA,Ash,60,10,yes,\nB,Beech,60.5,11,,2\nC,Cedar,61,10,yes,\n",
        bytes -> {
          try {
            Files.write(table, bytes);
            Samples.read("from,to\nA,B\nB,C", ReadOptions.NONE.nodes(table));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          } catch (HoptException e) {
            throw new HoptException(e.getMessage().replace(table.toString(), "f"), e);
          }
        });
  }

  @Test
  void revenues() {
    Network network = Samples.read(Samples.EDGES);
    mutate(
        "node,note,revenue\nBern,,10\nZürich,x,2.5\n",
        bytes -> Samples.withRevenues(network, new TextFile("f", bytes)));
  }

  @Test
  void longLinesAndDeepRepetitionsEnd() {
    for (String unit : List.of("1", " ", ",", ".000", "(", "\"", "-", "a ", "a\n", "x,y,")) {
      assertThat(refuses(("x" + unit.repeat(10_000)).getBytes(UTF_8), Samples::read))
          .as(unit)
          .isTrue();
    }
  }

  private static void mutate(String sample, Consumer<byte[]> reader) {
    long refused =
        mutants(sample, sample, ROUNDS).stream().filter(bytes -> refuses(bytes, reader)).count();
    assertThat(refused).as("some mutants are read and some refused").isBetween(1L, ROUNDS - 1L);
  }

  private static List<byte[]> mutants(String seed, String sample, int count) {
    SplittableRandom random = new SplittableRandom(seed.hashCode());
    List<byte[]> mutants = new ArrayList<>();
    for (int round = 0; round < count; round++) {
      StringBuilder text = new StringBuilder(sample);
      for (int edits = random.nextInt(1, 4); edits > 0 && !text.isEmpty(); edits--) {
        int start = random.nextInt(text.length());
        int end = Math.min(text.length(), start + random.nextInt(random.nextBoolean() ? 3 : 30));
        switch (random.nextInt(8)) {
          case 0 -> text.setLength(start);
          case 1 -> text.insert(random.nextInt(text.length()), text.substring(start, end));
          default -> text.replace(start, end, DEBRIS.get(random.nextInt(DEBRIS.size())));
        }
      }
      byte[] bytes = text.toString().getBytes(UTF_8);
      if (bytes.length > 0 && random.nextInt(5) == 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      mutants.add(bytes);
    }
    return mutants;
  }

  private static boolean refuses(byte[] bytes, Consumer<byte[]> reader) {
    try {
      reader.accept(bytes);
      return false;
    } catch (HoptException e) {
      assertThat(e.getMessage())
          .as(() -> new String(bytes, UTF_8))
          .matches("f(, sheet '.*')?(, (line|row) [1-9]\\d*)?: [^\\n]{10,600}");
      return true;
    } catch (RuntimeException e) {
      throw new AssertionError("Reading failed on:\n" + new String(bytes, UTF_8), e);
    }
  }
}
