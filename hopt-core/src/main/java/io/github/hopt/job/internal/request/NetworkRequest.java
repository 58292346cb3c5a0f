package io.github.hopt.job.internal.request;

import io.github.hopt.experiment.Option;
import io.github.hopt.experiment.Subject;
import io.github.hopt.io.Batch;
import io.github.hopt.io.Network;
import io.github.hopt.io.Overrides;
import io.github.hopt.io.Source;
import io.github.hopt.io.internal.text.FileBytes;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.LeftOutSite;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Remedy;
import io.github.hopt.problem.internal.path.UnreachableSites;
import io.github.hopt.report.internal.text.TreeFacts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads what {@code solve}, {@code check} and {@code export} are asked about, from the settings
 * that they share.
 */
public final class NetworkRequest {
  private final JobSettings settings;
  private final JobLog log;

  private final RootSettings rooting;
  private final LimitSettings limits;

  public NetworkRequest(JobSettings settings, JobLog log) {
    this.settings = settings;
    this.log = log;
    rooting = new RootSettings(settings, settings.get(Setting.ROOT));
    limits = new LimitSettings(settings);
  }

  /** The limits that have several values. */
  public List<Option> lists() {
    return limits.lists(rooting.option());
  }

  /**
   * Reads the input, and logs what was understood.
   *
   * @param design the setting that names a design of the user's, if it is set
   * @param failures gets a message for each file that gives no instance
   * @throws HoptException if there is no instance at all
   */
  public List<Subject> subjects(Setting design, List<String> failures) {
    if (lists().size() > 1) {
      throw new HoptException(
          Message.of(
              "%s and %s are both lists, but only one limit can be swept. Give the other one value.",
              lists().get(0).remedy(), lists().get(1).remedy()));
    }
    List<Problem> chosen = settings.get(Setting.PROBLEMS).choices(Problem.class);
    if (chosen.isEmpty()
        && isSet(Setting.TERMINALS)
        && (isSet(Setting.REVENUES) || isSet(Setting.BUDGET))) {
      throw new HoptException(
          Message.of(
              "%s asks for the HSTP, but revenues and a budget ask for the STPRBH, which has no terminals. Leave one out, or solve both with %s,STPRBH. To require nodes under a budget, give them a column 'terminal' in %s.",
              Remedy.of("terminals"), new Remedy("problems", "HSTP"), Remedy.of("nodes")));
    }
    Batch batch = read();
    failures.addAll(batch.failures());
    List<Subject> subjects = new ArrayList<>();
    for (Network network : batch.networks()) {
      if (network.source() != Source.GENERATED) {
        network.description().forEach(log::info);
      }
      network.warningMessages().forEach(log::warn);
      try {
        subjects.addAll(subjectsOf(withDesign(network, design), chosen));
      } catch (HoptException e) {
        failures.add(log.spelled(e.message()));
      }
    }
    if (subjects.isEmpty()) {
      throw failures.isEmpty()
          ? settings.get(Setting.INPUT).wrong("That folder holds no network.")
          : new HoptException(listing(failures));
    }
    failures.forEach(failure -> log.warn("Left out: " + failure));
    return subjects;
  }

  private Network withDesign(Network network, Setting design) {
    if (!isSet(design)) {
      return network;
    }
    Network changed = network.withDesign(settings.source(design));
    changed.warningMessages().stream()
        .filter(warning -> !network.warningMessages().contains(warning))
        .forEach(log::warn);
    return changed;
  }

  private List<Subject> subjectsOf(Network network, List<Problem> chosen) {
    List<Network> limited = limits.applyTo(rooting.applyTo(network));
    Network tightest = limited.get(0);
    List<Problem> problems = chosen.isEmpty() ? List.of(tightest.problem()) : chosen;
    List<QuestionLine> questions =
        problems.stream().map(each -> new QuestionLine(tightest, each)).toList();
    questions.forEach(question -> log.info(question.toString()));
    List<Integer> hops =
        rooting.limits().isEmpty()
            ? List.of(network.hopLimit().orElse(Integer.MAX_VALUE))
            : rooting.limits();
    Instance instance = questions.get(0).instance;
    if (hops.get(0) == Integer.MAX_VALUE) {
      log.info(
          log.spelled(
              Message.of(
                  "There is no hop limit, so depth is free%s. To limit it, give %s.",
                  instance.has(Attribute.MAX_HOPS) ? " but for the nodes' own limits" : "",
                  Remedy.of("hops"))));
    }
    if (instance.isLimited(Limit.MAX_LENGTH)) {
      log.info(log.spelled(network.lengthSource()));
    }
    List<Subject> matrix = Subject.matrix(limited, problems, hops);
    logSkipped(matrix, log);
    return matrix;
  }

  /** Warns of the terminals that are skipped at each limit. */
  public static void logSkipped(List<Subject> subjects, JobLog log) {
    List<?> before = List.of();
    for (Subject subject : subjects) {
      Graph graph = subject.network().graph();
      // Reading has warned of the sites that are no nodes.
      List<LeftOutSite> skipped =
          subject.leftOut().stream().filter(site -> graph.find(site.name()).isPresent()).toList();
      List<?> now = List.of(graph, subject.problem(), skipped);
      if (!skipped.isEmpty()) {
        String limit =
            TreeFacts.limit(subject.network().instance(subject.problem(), subject.hops()));
        String sites =
            now.equals(before)
                ? "The same sites are left out."
                : UnreachableSites.sentence(skipped, graph);
        log.warn(
            "%s %s %s".formatted(subject.network().name(), subject.problem(), limit).strip()
                + ": "
                + sites);
      }
      before = now;
    }
  }

  /** One message that holds every failure. */
  public static String listing(List<String> failures) {
    List<String> distinct = failures.stream().distinct().map(JobLog::oneLine).toList();
    String count = distinct.size() == 1 ? "" : "There were " + distinct.size() + " failures:\n";
    return count + String.join("\n", distinct);
  }

  private Batch read() {
    if (!isSet(Setting.INPUT)) {
      throw new HoptException(
          Message.of(
              "%s is not set. Name a file or a folder, as in %s.",
              Remedy.of("input"), new Remedy("input", "links.csv")));
    }
    String revenues = isSet(Setting.REVENUES) ? settings.source(Setting.REVENUES).toString() : "";
    Overrides overrides =
        new Overrides(text(Setting.ROOT), text(Setting.TERMINALS), revenues, text(Setting.BUDGET));
    Path path = settings.source(Setting.INPUT);
    if (Files.exists(path) || FileBytes.isStandardInput(path)) {
      return Batch.read(path, overrides, settings.readOptions(), log::spell);
    }
    Network named =
        settings.catalogue(Setting.INPUT).load(JobSettings.withHome(text(Setting.INPUT)));
    return new Batch(List.of(overrides.applyTo(named)), List.of());
  }

  private boolean isSet(Setting setting) {
    return settings.get(setting).isSet();
  }

  private String text(Setting setting) {
    return settings.get(setting).text();
  }
}
