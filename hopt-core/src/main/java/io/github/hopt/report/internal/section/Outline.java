package io.github.hopt.report.internal.section;

import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Plan;
import io.github.hopt.experiment.Relation;
import io.github.hopt.experiment.Verdict;
import io.github.hopt.report.internal.findings.Findings;
import io.github.hopt.report.internal.findings.History;
import io.github.hopt.report.internal.text.TextTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What {@code summary.md} and {@code report.html} say, in order.
 *
 * @param passed whether the headline is good news
 * @param overview the sentences under the headline
 * @param sections only those that have something to show
 */
public record Outline(
    String headline,
    boolean passed,
    List<String> overview,
    List<Section> sections,
    Optional<InstanceTable> instances,
    Section setup) {
  /** Of a benchmark. */
  public static Outline of(Findings findings, History history, List<String> warnings) {
    Verdict verdict = findings.verdict();
    List<String> overview = new ArrayList<>(List.of(findings.scope()));
    GapSection.agreement(findings).ifPresent(overview::add);
    if (findings.instanceGroups().stream().anyMatch(group -> group.source().equals("generated"))) {
      overview.add("Generated graphs only resemble the paper's, so they are not compared with it.");
    }

    warnings.forEach(warning -> overview.add("Warning: " + warning));
    List<Section> sections = new ArrayList<>();
    if (!verdict.passed()) {
      sections.add(violations(verdict));
    }
    StrengthSection.all(findings).forEach(strength -> sections.add(strength.section()));
    sections.add(GapSection.of(findings));
    sections.add(new TimeSection(findings).section());
    verdict.baseline().ifPresent(each -> sections.add(BaselineSection.of(verdict, each)));
    sections.add(new TrendSection(history).section());
    sections.removeIf(section -> section.paragraphs().isEmpty());
    Optional<InstanceTable> instances =
        Optional.of(findings).filter(each -> !each.comparisons().isEmpty()).map(InstanceTable::new);
    return new Outline(
        findings.headline(), verdict.passed(), overview, sections, instances, setup(findings));
  }

  private static Section violations(Verdict verdict) {
    TextTable table = new TextTable("Rule", "What was found");
    verdict.violations().forEach(each -> table.add(each.rule().label(), each.message()));
    return new Section("Violations").say("All figures are in violations.csv.").list(table);
  }

  private static Section setup(Findings findings) {
    Plan plan = findings.plan();
    List<String> methods = plan.methods().stream().map(Method::toString).toList();
    List<String> gate = plan.gate().stream().map(Relation::toString).toList();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Models", String.join(", ", methods));
    facts.put("Gate relations", gate.isEmpty() ? "none" : String.join(", ", gate));
    facts.put("Shard", findings.isShard() ? plan.shard().toString() : "");
    facts.put(
        "Baseline",
        findings.verdict().baseline().map(each -> each.file().toString()).orElse("none"));
    facts.put(
        "Settings", findings.timeLimit().isPresent() ? listed(plan.settings().described()) : "");
    return setup(plan, facts);
  }

  static Section setup(Plan plan, Map<String, String> settings) {
    TextTable table = new TextTable("Item", "This run");
    table.add("Started", plan.started());
    settings.forEach(table::add);
    table.add("Versions", listed(plan.versions()));
    table.add("Machine", listed(plan.machine()));
    table.rows().removeIf(row -> row.get(1).isEmpty());
    return new Section("Machine and settings").list(table);
  }

  static String listed(Map<String, String> facts) {
    return String.join(
        "; ",
        facts.entrySet().stream().map(fact -> fact.getKey() + " " + fact.getValue()).toList());
  }
}
