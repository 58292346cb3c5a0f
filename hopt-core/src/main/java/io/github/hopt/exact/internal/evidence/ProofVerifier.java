package io.github.hopt.exact.internal.evidence;

import static java.util.Objects.requireNonNull;

import io.github.hopt.checker.ProofChecker;
import io.github.hopt.checker.ProofRefusal;
import io.github.hopt.exact.VerifiedBounds;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Hands a proof to the checker, and compares the problem that it states with the user's. */
public final class ProofVerifier {
  private static final int LONGEST_QUOTE = 60;

  /** A proof's bounds, and the name of the instance that it is about. */
  public record Match(String name, VerifiedBounds bounds) {}

  private final Map<String, ProofStatement> statements = new LinkedHashMap<>();

  /**
   * Accepts only proofs about one of these instances, which go by their names.
   *
   * @throws HoptException if proofs do not cover one of them
   */
  public ProofVerifier(Map<String, Instance> instances) {
    instances.forEach(
        (name, instance) -> {
          Optional<String> obstacle = ProofStatement.obstacle(instance);
          if (obstacle.isPresent()) {
            throw new HoptException("No proof is about " + name + ". " + obstacle.get());
          }
          statements.put(name, new ProofStatement(instance));
        });
  }

  /**
   * Checks a proof of whatever problem.
   *
   * @throws HoptException with the step that fails
   */
  public static VerifiedBounds verify(Path file) {
    return check(file, word -> {});
  }

  /** The same as {@link #verify}, but it also fails at the first entry that no instance has. */
  public Match match(Path file) {
    Candidates candidates = new Candidates();
    VerifiedBounds bounds = check(file, candidates::take);
    return new Match(candidates.finish(), bounds);
  }

  private static VerifiedBounds check(Path file, Consumer<String> statement) {
    String line;
    try {
      line = ProofChecker.check(file, statement);
    } catch (ProofRefusal refusal) {
      throw new HoptException(String.valueOf(refusal.getMessage()), refusal);
    }
    String[] ends =
        line.replace("verified: ", "").replace("inf", "Inf").split(" <= optimum <= ", -1);
    return ends.length == 2
        ? new VerifiedBounds(Double.parseDouble(ends[0]), Double.parseDouble(ends[1]), line)
        : new VerifiedBounds(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, line);
  }

  /** The instances that agree with a proof as far as it has been read. */
  private final class Candidates {
    private final Map<String, Iterator<String>> left = new LinkedHashMap<>();
    private final StringBuilder entry = new StringBuilder();

    Candidates() {
      statements.forEach((name, statement) -> left.put(name, statement.text().iterator()));
    }

    /** A word that is no number starts an entry. */
    void take(String word) {
      if (!entry.isEmpty() && !Character.isDigit(word.charAt(0))) {
        compare();
      }
      entry.append(entry.isEmpty() ? "" : " ").append(word);
    }

    String finish() {
      compare();
      // The empty entry leaves those that end here too.
      compare();
      return left.keySet().iterator().next();
    }

    private void compare() {
      String found = entry.toString();
      entry.setLength(0);
      for (String name : List.copyOf(left.keySet())) {
        Iterator<String> own = requireNonNull(left.get(name));
        String expected = own.hasNext() ? own.next() : "";
        if (!expected.equals(found) && left.size() == 1) {
          throw new HoptException(
              "it is about another problem: it has %s where %s has %s."
                  .formatted(quoted(found), name, quoted(expected)));
        }
        if (!expected.equals(found)) {
          left.remove(name);
        }
      }
    }
  }

  private static String quoted(String entry) {
    if (entry.isEmpty()) {
      return "nothing more";
    }
    return "'"
        + (entry.length() > LONGEST_QUOTE ? entry.substring(0, LONGEST_QUOTE) + "..." : entry)
        + "'";
  }
}
