package io.github.hopt.report.internal.text;

import io.github.hopt.problem.Breach;
import io.github.hopt.problem.DesignCheck;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Variant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the log and the reports say about a design of the user's. */
public final class DesignFacts {

  private DesignFacts() {}

  /** Its price and whether it is sound, in two sentences that begin with the subject. */
  public static String summary(String subject, DesignCheck check, String costUnit) {
    return price(subject, check, costUnit)
        + " "
        + (check.isSound() ? "It keeps every rule." : verdict("It", check));
  }

  /** Such as "The design costs 120." */
  public static String price(String subject, DesignCheck check, String costUnit) {
    Instance instance = check.design().instance();

    String rest =
        instance.problem().maximizes()
            ? " and has a revenue of " + Wording.amount(check.value())
            : instance.variants().contains(Variant.PRIZES)
                ? ", or "
                    + Wording.amount(check.value(), costUnit)
                    + " with the prizes that it loses"
                : "";
    return subject + " costs " + Wording.amount(check.cost(), costUnit) + rest + ".";
  }

  /** Of one that is not sound: which rules it breaks, and how often. */
  public static String verdict(String subject, DesignCheck check) {
    Map<String, Long> counts =
        check.breaches().stream()
            .collect(
                Collectors.groupingBy(Breach::rule, LinkedHashMap::new, Collectors.counting()));
    return "%s breaks %s: %s."
        .formatted(
            subject,
            Wording.count(counts.size(), "rule"),
            Wording.list(
                counts.entrySet().stream()
                    .map(
                        rule ->
                            inWords(rule.getKey())
                                + " in "
                                + Wording.count(rule.getValue(), "place"))
                    .toList()));
  }

  private static String inWords(String rule) {
    return Limit.ALL.stream()
        .filter(limit -> limit.name().equals(rule))
        .map(Limit::label)
        .findAny()
        .orElse(rule);
  }

  /** One indented line a breach. */
  public static Stream<String> breaches(DesignCheck check) {
    return check.breaches().stream().map(breach -> "  " + breach.rule() + ": " + breach.message());
  }
}
