package io.github.hopt.experiment.internal.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.hopt.experiment.Plan;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * Guards the user's files in an output folder. hopt replaces or deletes a file only if that is no
 * input and begins as hopt's file of that name does. A row's file must also belong to the folder's
 * plan. That needs no list of written files, so it holds for the folders of every release.
 */
public final class OwnFiles {
  public static final String MATERIALS = "materials.csv";
  public static final String LEFT_OUT = "left-out.csv";

  /** They describe one run's rows. The history of run times outlives a run. */
  private static final List<String> REPORTS =
      List.of(
          "report.html",
          "summary.md",
          "comparison.csv",
          "violations.csv",
          "table.tex",
          "benchmark.json");

  private static final int BEGINNING_BYTES = 1024;

  /** The first whose name fits a file counts. */
  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature(
              "(results|comparison|violations|materials|left-out)\\.csv",
              "\\W*graph\\W+source\\W+problem"),
          new Signature("history\\.csv", "\\W*started\\W+source\\W+problems"),
          new Signature("run\\.json", "\\W*formatVersion\\W+\\d+\\W+started"),
          new Signature("benchmark\\.json", "\\[(]\\s*$|.*\"shifted geometric mean; solved)"),
          new Signature("summary\\.md", "# hopt: "),
          new Signature("table\\.tex", "% Written by hopt"),
          new Signature(".*\\.html", "<!DOCTYPE html>.*<title>hopt: "),
          new Signature(".*\\.log", "#.* the Java Runtime Environment"),
          new Signature(
              ".*\\.csv", "\\W*(parent\\W+child\\W+cost\\W+depth|variable\\W+from\\W+to\\W+value)"),
          new Signature(".*\\.proof\\.gz", "hopt-proof "),
          new Signature("counterexample\\.stp", ".*Creator \"hopt refute\""),
          new Signature(".*\\.svg", "<\\?xml[^>]*>\\s<svg xmlns=[^>]*><title>"),
          new Signature(".*\\.geojson", "\\{\"type\":\"FeatureCollection\",\"features\":"),
          new Signature(".*\\.gpkg", "SQLite format 3\0.{52}GPKG"),
          new Signature(".*\\.lp", "M..imize\\s+objective:"),
          new Signature(".*\\.mps", "(\\*[^\n]*\n)?NAME hopt\\s"));

  private record Signature(Pattern name, Pattern beginning) {
    Signature(String name, String beginning) {
      this(Pattern.compile(name), Pattern.compile(beginning, Pattern.DOTALL));
    }
  }

  final Path folder;
  private final List<Path> inputs;
  // Some file systems ignore letter case.
  private final Set<Path> earlierTrees =
      new TreeSet<>(Comparator.comparing(Path::toString, String.CASE_INSENSITIVE_ORDER));

  /** An input may be a folder, which stands for the files directly in it. */
  public OwnFiles(Path folder, Collection<Path> inputs) {
    this.folder = folder;
    this.inputs = inputs.stream().filter(Files::exists).toList();
    try {
      Plan earlier = PlanFile.read(folder.resolve(PlanFile.NAME));
      new TreeFiles(folder)
          .paths(earlier, "csv", "svg", "geojson", "gpkg")
          .forEach(earlierTrees::add);
      TreeFiles.ofProofs(folder).paths(earlier, "proof.gz").forEach(earlierTrees::add);
      TreeFiles.ofLpSolutions(folder).paths(earlier, "csv", "svg").forEach(earlierTrees::add);
    } catch (HoptException noPlan) {
      // Then no tree is known to be hopt's.
    }
  }

  /** Refuses to go on if one of the files exists and must not be replaced. */
  public void requireReplaceable(Stream<Path> files) {
    for (Path file : files.filter(each -> Files.exists(each, LinkOption.NOFOLLOW_LINKS)).toList()) {
      if (!isReplaceable(file)) {
        throw new HoptException(
            Message.of(
                "The output would replace %s, which %s. Move it away, or name another folder in %s.",
                file,
                isInput(file) ? "is an input" : "hopt does not know as its own",
                Remedy.of("output")));
      }
    }
  }

  public void requireReportsReplaceable() {
    requireReplaceable(reportsIn(folder).stream());
  }

  /** The reports that every run writes. */
  public static List<Path> reportsIn(Path folder) {
    return Stream.concat(REPORTS.stream(), Stream.of("history.csv")).map(folder::resolve).toList();
  }

  void deleteReports() {
    delete(REPORTS.stream().map(folder::resolve));
    new ChartFiles(folder).clear();
  }

  /**
   * Deletes the trees of the earlier run, their pictures, page and proofs, and its LP solutions.
   */
  void deleteTrees() {
    delete(
        Stream.concat(
            earlierTrees.stream(),
            Stream.of("trees.html", MATERIALS, LEFT_OUT).map(folder::resolve)));
  }

  /** Deletes those of the files that are hopt's. */
  public void delete(Stream<Path> files) {
    for (Path file : files.filter(this::isReplaceable).toList()) {
      try {
        Files.delete(file);
      } catch (IOException e) {
        throw FileAccess.unwritable(file, e);
      }
    }
  }

  /** Whether both paths lead to one file or folder that exists. */
  public static boolean isSame(Path first, Path second) {
    try {
      return Files.exists(first) && Files.isSameFile(first, second);
    } catch (IOException missing) {
      return false;
    }
  }

  private boolean isReplaceable(Path file) {
    boolean isOfARow =
        Stream.of(
                new TreeFiles(folder), TreeFiles.ofProofs(folder), TreeFiles.ofLpSolutions(folder))
            .anyMatch(files -> files.folder().equals(file.getParent()));
    return Files.isRegularFile(file)
        && (!isOfARow || earlierTrees.contains(file))
        && hasSignature(file)
        && !isInput(file);
  }

  public boolean isInput(Path file) {
    return inputs.stream()
        .anyMatch(input -> isSame(input, file) || isSame(input, file.resolveSibling("")));
  }

  private static boolean hasSignature(Path file) {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      String beginning = new String(in.readNBytes(BEGINNING_BYTES), ISO_8859_1);
      return SIGNATURES.stream()
          .filter(each -> each.name().matcher(String.valueOf(file.getFileName())).matches())
          .limit(1)
          .anyMatch(each -> each.beginning().matcher(beginning).lookingAt());
    } catch (IOException unreadable) {
      return false;
    }
  }
}
