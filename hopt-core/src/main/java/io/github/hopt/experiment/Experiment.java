package io.github.hopt.experiment;

import static java.util.Objects.requireNonNull;

import io.github.hopt.experiment.internal.plan.Environment;
import io.github.hopt.experiment.internal.plan.Publications;
import io.github.hopt.experiment.internal.plan.Sharding;
import io.github.hopt.formulation.Formulations;
import io.github.hopt.formulation.ModelSolver;
import io.github.hopt.io.KnownOptima;
import io.github.hopt.io.Network;
import io.github.hopt.io.internal.catalogue.Fingerprint;
import io.github.hopt.problem.DesignCheck;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.LeftOutSite;
import io.github.hopt.problem.internal.rule.Rules;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A plan together with the instances that it names: all that the runner needs. */
@Deprecated
public final class Experiment {
  private static final int MOST_ROWS = 1_000_000;

  private final Plan plan;
  private final Map<InstanceKey, Instance> instances = new HashMap<>();
  private final Map<InstanceKey, List<LeftOutSite>> leftOut = new HashMap<>();
  private final Map<InstanceKey, DesignCheck> starts = new HashMap<>();

  /**
   * Plans every method on every subject.
   *
   * @throws HoptException if a network lacks what its problem needs, two share a name, or a
   *     formulation does not handle its variant
   */
  public Experiment(
      List<Subject> subjects,
      List<Method> methods,
      Settings settings,
      List<Relation> gate,
      Shard shard) {
    long rows = (long) subjects.size() * methods.size();
    if (rows > MOST_ROWS) {
      throw new HoptException(
          "The matrix has %s rows, and the limit is %s. Ask for fewer graphs or hop limits."
              .formatted(rows, MOST_ROWS));
    }
    Map<List<Object>, Template> templates = new HashMap<>();
    List<PlannedInstance> matrix = new ArrayList<>();
    for (Subject subject : subjects) {
      List<LeftOutSite> sites = subject.leftOut();
      leftOut.put(subject.key(), sites);
      Template template =
          templates.computeIfAbsent(
              List.of(subject.network(), subject.problem(), sites),
              any -> Template.of(subject, methods));
      Instance instance = template.instance().withHops(subject.hops());
      if (instances.put(subject.key(), instance) != null) {
        throw new HoptException(
            "Two graphs have the name '%s'. Rename one.".formatted(subject.network().name()));
      }
      subject.network().checkDesign(instance).ifPresent(start -> starts.put(subject.key(), start));
      matrix.add(template.planned(subject, instance));
    }

    this.plan =
        new Plan(
            Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
            shard,
            settings,
            gate,
            Environment.versions(),
            Environment.machine(),
            methods,
            Sharding.deal(matrix, shard.count()));
  }

  /**
   * The methods that the two properties ask for. The model {@code exact} has no stage to choose.
   */
  public static List<Method> methods(Option models, Option stages) {
    List<String> valid = new ArrayList<>(Formulations.load().names());
    valid.add(Method.EXACT.model());
    List<String> names =
        models.isSet()
            ? models.names(valid)
            : List.of(Relation.PAPER.weaker(), Relation.PAPER.stronger());
    List<Stage> chosen = stages.isSet() ? stages.choices(Stage.class) : List.of(Stage.LP);
    return names.stream()
        .flatMap(
            name ->
                name.equals(Method.EXACT.model())
                    ? Stream.of(Method.EXACT)
                    : chosen.stream().map(stage -> new Method(name, stage)))
        .toList();
  }

  public Plan plan() {
    return plan;
  }

  public Instance instance(InstanceKey key) {
    return requireNonNull(instances.get(key));
  }

  /** The sites that the planned instance of that name does without. */
  public List<LeftOutSite> leftOut(InstanceKey key) {
    return requireNonNull(leftOut.get(key));
  }

  /** The design that the search for the instance of that name starts from, if any. */
  public Optional<DesignCheck> start(InstanceKey key) {
    return Optional.ofNullable(starts.get(key));
  }

  private static void requireHandled(Subject subject, Instance instance, List<Method> methods) {
    if (methods.equals(List.of(Method.EXACT))) {
      return;
    }
    Formulations known = Formulations.load();
    for (Method method : methods) {
      Optional<String> refusal =
          known.find(method.model()).flatMap(model -> ModelSolver.refusal(model, instance));
      if (refusal.isPresent()) {
        throw new HoptException(subject.network().name() + ": " + refusal.get());
      }
    }
  }

  /**
   * What the hop limits of one network, problem and set of terminals share, and is slow to compute.
   */
  private record Template(Instance instance, String digest, Optional<String> publishedAs) {
    static Template of(Subject subject, List<Method> methods) {
      Network network = subject.network();
      Instance instance = network.instance(subject.problem(), subject.hops()).withHops(0);
      requireHandled(subject, instance, methods);
      String digest = Fingerprint.of(instance);
      return new Template(
          instance,
          digest,
          network
              .publishedAs(subject.problem())
              .filter(name -> digest.equals(network.fingerprint(subject.problem()))));
    }

    PlannedInstance planned(Subject subject, Instance limited) {
      return new PlannedInstance(
          subject.key(),
          subject.network().source().label(),
          limited.graph().nodeCount(),
          (int) Math.min(limited.graph().linkCount(), Integer.MAX_VALUE),
          digest,
          limited.infeasibility().isEmpty() && Rules.needsNoSearch(limited),
          KnownOptima.find(digest, subject.problem(), subject.hops()),
          publishedAs.map(name -> Publications.of(name, subject.key())).orElse(Map.of()),
          1);
    }
  }
}
