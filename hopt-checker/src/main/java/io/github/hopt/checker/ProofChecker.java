package io.github.hopt.checker;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;

/** Checks a proof: its problem, its tree, and the evidence for its bound. It believes nothing. */
public final class ProofChecker {
  private static final long MOST_BYTES = 1L << 30;
  // A gzipped file may unpack to this, plus a multiple of its size that no real proof comes near.
  private static final long FREE_BYTES = 1L << 26;
  private static final int MOST_COMPRESSION = 50;

  private ProofChecker() {}

  /** Checks each file that is named. Exits with 0 if all are verified, and else with 1. */
  public static void main(String[] files) {
    if (files.length == 0) {
      System.err.println("Usage: java -jar hopt-checker.jar FILE...");
      System.exit(2);
    }
    int status = 0;
    for (String file : files) {
      try {
        String verdict = check(Path.of(file), word -> {});
        System.out.println((files.length > 1 ? file + ": " : "") + verdict);
      } catch (ProofRefusal | InvalidPathException refusal) {
        System.out.println(file + ": not verified: " + refusal.getMessage());
        status = 1;
      }
    }
    System.exit(status);
  }

  /**
   * Checks a file, gzipped or plain.
   *
   * @param statement is shown each word that states the problem
   * @return a line such as {@code verified: 874 <= optimum <= 874}
   * @throws ProofRefusal if the file proves nothing
   */
  public static String check(Path file, Consumer<String> statement) {
    // Unlike Files.newInputStream, this also reads a pipe.
    try (InputStream in = new BufferedInputStream(new FileInputStream(file.toFile()))) {
      long size = Files.size(file);
      if (size > MOST_BYTES) {
        throw new ProofRefusal("it is too large: it has more than " + MOST_BYTES + " bytes.");
      }
      in.mark(2);
      boolean gzipped = in.read() == 0x1f && in.read() == 0x8b;
      in.reset();
      long mostBytes = Math.min(MOST_BYTES, FREE_BYTES + MOST_COMPRESSION * size);
      return check(
          new ProofText(gzipped ? new GZIPInputStream(in, 1 << 16) : in, mostBytes), statement);
    } catch (FileNotFoundException missing) {
      throw new ProofRefusal(
          Files.exists(file) ? "it cannot be opened." : "there is no such file.");
    } catch (IOException | UncheckedIOException broken) {
      Throwable cause = Optional.ofNullable(broken.getCause()).orElse(broken);
      throw new ProofRefusal("it cannot be read to its end (" + cause.getMessage() + ").");
    } catch (OutOfMemoryError full) {
      throw new ProofRefusal("it is too large for this heap. Give Java more, as with -Xmx4g.");
    }
  }

  private static String check(ProofText text, Consumer<String> statement) {
    text.expect("hopt-proof");
    text.whole(1, 1);
    text.listener = statement;
    StatedProblem problem = new StatedProblem(text);
    text.listener = word -> {};
    Optional<BigDecimal> tree =
        text.take("tree") ? Optional.of(tree(text, problem)) : Optional.empty();
    text.expect("claim");
    Optional<BigDecimal> claim = text.take("none") ? Optional.empty() : Optional.of(text.decimal());

    BigDecimal loss =
        claim.map(problem::converted).orElseGet(() -> problem.greatestLoss().add(BigDecimal.ONE));
    text.require(
        tree.isEmpty() || loss.compareTo(problem.converted(tree.get())) <= 0,
        "the tree is better than the claim allows");
    try {
      new Evidence(text, problem, loss).check();
    } catch (ArithmeticException overflow) {
      throw text.refusal("a sum does not fit into 64 bits");
    }
    text.expect("end");
    if (!text.atEnd()) {
      throw text.unexpected("nothing after 'end'");
    }
    if (claim.isEmpty()) {
      return "verified: no tree exists";
    }
    String bound = plain(claim.get());
    Optional<String> value = tree.map(ProofChecker::plain);
    return problem.budget.isPresent()
        ? "verified: " + value.orElse("-infinity") + " <= optimum <= " + bound
        : "verified: " + bound + " <= optimum <= " + value.orElse("infinity");
  }

  private static BigDecimal tree(ProofText text, StatedProblem problem) {
    BigDecimal stated = text.decimal();
    BigDecimal value = problem.valueOfTree(text);
    text.require(value.compareTo(stated) == 0, "the tree's value is " + plain(value));
    return value;
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
