package io.github.hopt.exact.internal.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.checker.ProofRefusal;
import io.github.hopt.problem.Problem;
import io.github.hopt.testing.RandomInstances;
import io.github.hopt.testing.Seeds;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever is done to a proof, what the checker then accepts is true of the edited problem. */
class EditedProofsTest {
  private static final int PROOFS_PER_STEP = Seeds.count(1);
  private static final List<String> STEPS =
      List.of("branch", "balance", "layers", "exclude", "prune", "claim none", "arc", "+");

  @TempDir Path folder;

  private int accepted;
  private int refused;

  /** Small proofs, among which each kind of step occurs. */
  private static List<String> proofs() {
    List<String> proofs = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    for (int seed = 0;
        STEPS.stream().anyMatch(step -> counts.getOrDefault(step, 0) < PROOFS_PER_STEP);
        seed++) {
      String proof =
          Proofs.of(
              seed % 2 == 0
                  ? Proofs.mixed(seed, 6)
                  : RandomInstances.of(List.of(Problem.values()).get(seed % 3), seed, 7));
      STEPS.stream()
          .filter(
              step ->
                  proof.contains("\n" + step)
                      && counts.getOrDefault(step, 0) < PROOFS_PER_STEP
                      && proof.length() < 1500)
          .findFirst()
          .ifPresent(
              step -> {
                counts.merge(step, 1, Integer::sum);
                proofs.add(proof.replaceAll("#.*\n", ""));
              });
    }
    return proofs;
  }

  @Test
  void noEditMakesAFalseBoundPass() {
    for (String proof : proofs()) {
      edits(proof).forEach(this::assertSound);
      // Here the evidence falls just short, so any edit that the checker is too kind to shows.
      String overstated = overstated(proof);
      assertThatThrownBy(() -> Proofs.check(overstated, folder)).isInstanceOf(ProofRefusal.class);
      edits(overstated).forEach(this::assertSound);
    }

    assertThat(accepted).isGreaterThan(1000);
    assertThat(refused).isGreaterThan(10_000);
  }

  /** Without its tree, which would give the claim away. */
  private static String overstated(String proof) {
    Matcher claim = Pattern.compile("(?s)(?:tree .*)?claim (\\S+)").matcher(proof);
    assertThat(claim.find()).isTrue();
    if (claim.group(1).equals("none")) {
      return proof.replaceFirst("terminals.*", "terminals");
    }
    BigDecimal by = new BigDecimal(proof.contains("budget") ? "-0.0001" : "0.0001");
    return claim.replaceFirst("claim " + new BigDecimal(claim.group(1)).add(by).toPlainString());
  }

  private static List<String> edits(String proof) {
    List<String> edits = new ArrayList<>();
    for (MatchResult number : Pattern.compile("[0-9.]+").matcher(proof).results().toList()) {
      BigDecimal value = new BigDecimal(number.group());
      Stream.concat(
              Stream.of(
                      value.add(BigDecimal.ONE),
                      value.subtract(BigDecimal.ONE),
                      value.add(value),
                      value.multiply(BigDecimal.TEN),
                      value.divideToIntegralValue(BigDecimal.valueOf(2)))
                  .map(BigDecimal::toPlainString),
              Stream.of("", "0", "1", "1000000000000000"))
          .distinct()
          .forEach(
              other ->
                  edits.add(
                      proof.substring(0, number.start()) + other + proof.substring(number.end())));
    }
    List<String> lines = proof.lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      String own = lines.get(line);
      String before = String.join("\n", lines.subList(0, line)) + "\n";
      String after = "\n" + String.join("\n", lines.subList(line + 1, lines.size()));
      for (String other :
          List.of(
              "",
              own + "\n" + own,
              own + " 1",
              own + " 2",
              own + " 1-6",
              "prune\n" + own,
              "close")) {
        edits.add(before + other + after);
      }
      for (int copy = 1; copy <= 6 && own.equals("close"); copy++) {
        edits.add(before + "balance " + copy + " 1000\nclose" + after);
      }
      edits.add(before + "end");
      edits.add(before + "close\nend");
      if (own.startsWith("branch")) {
        // One case takes the place of both, or both are there without the branching.
        edits.add(before + after.replaceFirst("(?s).*?close", ""));
        edits.add(before + after.replaceFirst("(?s)close.*", "close\nend"));
      }
    }
    return edits;
  }

  private void assertSound(String proof) {
    String verdict;
    try {
      verdict = Proofs.check(proof, folder);
    } catch (ProofRefusal refusal) {
      refused++;
      return;
    }
    accepted++;
    Optional<BigDecimal> optimum = new EveryTree(proof).optimum();
    if (verdict.endsWith("no tree exists")) {
      assertThat(optimum).as(proof).isEmpty();
    } else if (optimum.isEmpty()) {
      assertThat(verdict).as(proof).contains("infinity");
    } else {
      assertThat(optimum.get().doubleValue())
          .as(proof)
          .isBetween(Proofs.lower(verdict), Proofs.upper(verdict));
    }
  }
}
