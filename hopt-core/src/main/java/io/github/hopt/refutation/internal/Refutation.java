package io.github.hopt.refutation.internal;

import io.github.hopt.experiment.Relation;
import io.github.hopt.formulation.Counterexample;
import io.github.hopt.formulation.Formulations;
import io.github.hopt.formulation.ModelSolver;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Problem;
import io.github.hopt.report.internal.picture.LpPicture;
import io.github.hopt.report.internal.text.Wording;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Tests claims on ever larger instances, and shrinks the first that refutes one. It is seeded. */
public final class Refutation {
  private static final int FIRST_NODES = 4;
  private static final int MOST_NODES_FOR_LPS = 12;
  // Beyond this, showing that a MIP has no false solution takes seconds.
  private static final int MOST_NODES_FOR_VALIDITY = 7;
  // A test of validity solves a MIP for each tree, so it takes as long as so many of a relation.
  private static final int LPS_PER_ROUND = 16;
  private static final int ROUNDS_PER_SIZE = 24;
  private static final int TREES = 30;
  // After shrinking, so many instances with fewer nodes are tried.
  private static final int SMALLER_TRIES = 400;
  private static final int SHORT_ROUNDS = 48;
  private static final int SHORT_NODES = 5;
  private static final int SHORT_TREES = 6;
  private static final long LEAST_SHRINKING_NANOS = 10_000_000_000L;
  private static final String STP_HEAD =
      "33D32945 STP File, STP Format Version 1.0\n\nSECTION Comment\nCreator \"hopt refute\"\nRemark \"%s\"\nEND\n\n";

  /**
   * How a search ended.
   *
   * @param tried a sentence for each claim, if none was refuted
   * @param untested a sentence for each claim that could not be tested on some instances
   * @param isEmpty whether some claim was tested on no instance at all
   */
  public record Outcome(
      List<Counterexample> found, List<String> tried, List<String> untested, boolean isEmpty)
      implements Serializable {
    /** Finding nothing says nothing of a claim that was never tested. */
    public Optional<Counterexample> requireTested() {
      if (found.isEmpty() && isEmpty) {
        throw new HoptException(
            "A claim could be tested on no instance. " + String.join(" ", untested));
      }
      return found.stream().findFirst();
    }
  }

  private final List<RelationClaim> relations;
  private final List<ValidityClaim> models;
  private final List<Problem> problems;
  private final long seed;
  private long end;

  private Refutation(
      List<Relation> gate,
      List<String> names,
      int trees,
      List<Problem> problems,
      long seed,
      Duration time) {
    Formulations formulations = Formulations.load();
    ModelSolver.loadNativeLibraries();
    relations = gate.stream().map(relation -> new RelationClaim(relation, formulations)).toList();
    models =
        names.stream().map(name -> new ValidityClaim(formulations.named(name), trees)).toList();
    this.problems = problems;
    this.seed = seed;
    end = System.nanoTime() + time.toNanos();
  }

  /** Searches for so long. Shrinking may take ten seconds more. */
  public static Outcome search(
      List<Relation> gate, List<String> models, List<Problem> problems, long seed, Duration time) {
    return new Refutation(gate, models, TREES, problems, seed, time)
        .run(Integer.MAX_VALUE, round -> FIRST_NODES + round / ROUNDS_PER_SIZE);
  }

  /** A fixed number of instances for one model, unless even those take too long. */
  public static Outcome checkBriefly(
      String model, List<Problem> problems, long seed, Duration time) {
    return new Refutation(List.of(), List.of(model), SHORT_TREES, problems, seed, time)
        .run(SHORT_ROUNDS, round -> SHORT_NODES);
  }

  /** Tests the claims on one instance alone. */
  public static Outcome test(List<Relation> gate, List<String> models, Instance instance) {
    Refutation one = new Refutation(gate, models, TREES, List.of(), 0, Duration.ZERO);
    return one.outcome(
        one.claims()
            .flatMap(
                claim ->
                    claim
                        .testOrSkip(instance)
                        .map(failure -> counterexample(claim, failure, instance, ""))
                        .stream())
            .findFirst());
  }

  private Outcome run(int rounds, IntUnaryOperator nodesInRound) {
    InstanceShapes forModels = new InstanceShapes(problems, seed);
    InstanceShapes forLps = new InstanceShapes(problems, seed + 1);
    Optional<Counterexample> found = Optional.empty();
    for (int round = 0; round < rounds && found.isEmpty() && (round == 0 || hasTime()); round++) {
      int nodes = nodesInRound.applyAsInt(round);
      found = refute(models, forModels.next(Math.min(nodes, MOST_NODES_FOR_VALIDITY)));
      for (int k = 0; k < LPS_PER_ROUND && found.isEmpty() && !relations.isEmpty(); k++) {
        found = refute(relations, forLps.next(Math.min(nodes, MOST_NODES_FOR_LPS)));
      }
    }
    return outcome(found);
  }

  private Optional<Counterexample> refute(
      List<? extends ModelClaim> claims, SmallInstance instance) {
    return claims.stream()
        .filter(claim -> fails(claim, instance))
        .findFirst()
        .flatMap(claim -> shrunk(claim, instance));
  }

  /** Two LPs are compared only where there is a tree to bound. */
  private static boolean fails(ModelClaim claim, SmallInstance small) {
    Instance instance = small.toInstance();
    return (claim instanceof ValidityClaim || instance.infeasibility().isEmpty())
        && claim.testOrSkip(instance).isPresent();
  }

  private Optional<Counterexample> shrunk(ModelClaim claim, SmallInstance first) {
    end = System.nanoTime() + Math.max(end - System.nanoTime(), LEAST_SHRINKING_NANOS);
    SmallInstance best = simplified(claim, first);
    // No single step may lead to the smallest counterexample, so others get their chance.
    InstanceShapes shapes = new InstanceShapes(problems, seed);
    for (int k = 0;
        k < SMALLER_TRIES && claim instanceof RelationClaim && best.nodeCount() > 2 && hasTime();
        k++) {
      SmallInstance other = shapes.next(best.nodeCount() - 1);
      best =
          other.nodeCount() < best.nodeCount() && fails(claim, other)
              ? simplified(claim, other)
              : best;
    }
    Instance instance = best.toInstance();
    String sections = best.stpSections();
    return claim
        .testOrSkip(instance)
        .map(failure -> counterexample(claim, failure, instance, sections));
  }

  private SmallInstance simplified(ModelClaim claim, SmallInstance first) {
    SmallInstance best = first;
    // Going on where the last step succeeded saves trying the failed ones again and again.
    for (int next = 0, failures = 0; failures < best.simpler().size() && hasTime(); ) {
      List<SmallInstance> candidates = best.simpler();
      SmallInstance candidate = candidates.get(next % candidates.size());
      if (fails(claim, candidate)) {
        next = candidate.nodeCount() < best.nodeCount() ? 0 : next % candidates.size();
        best = candidate;
        failures = 0;
      } else {
        next++;
        failures++;
      }
    }
    return best;
  }

  private static Counterexample counterexample(
      ModelClaim claim, ModelClaim.Failure failure, Instance instance, String stpSections) {
    String description =
        "an %s with %s, %s and H=%s"
            .formatted(
                instance.problem(),
                Wording.count(instance.graph().nodeCount(), "node"),
                Wording.count(instance.graph().linkCount(), "edge"),
                instance.hops());
    List<String> names =
        claim instanceof RelationClaim between
            ? List.of(between.relation.stronger(), between.relation.weaker())
            : List.of(((ValidityClaim) claim).formulation.name());
    String picture = LpPicture.of("Counterexample: " + description, instance, failure.panels());
    String stp = stpSections.isEmpty() ? "" : STP_HEAD.formatted(failure.finding()) + stpSections;
    return new Counterexample(
        failure.finding(), description, instance.problem(), stp, picture, names);
  }

  private Outcome outcome(Optional<Counterexample> found) {
    List<String> tried = new ArrayList<>(claims().map(ModelClaim::summary).toList());
    if (!problems.isEmpty()) {
      tried.add(
          0,
          "Tried "
              + Wording.list(problems.stream().map(Problem::name).toList())
              + " on "
              + InstanceShapes.DESCRIPTION
              + ".");
    }
    List<String> untested = new ArrayList<>();
    claims()
        .filter(claim -> claim.untested > 0)
        .forEach(
            claim ->
                untested.add(
                    "Passed over "
                        + Wording.count(claim.untested, "small instance")
                        + ", the first for this reason: "
                        + claim.obstacle));
    relations.stream()
        .filter(claim -> claim.relation.isStrict() && claim.stronger == 0)
        .forEach(
            claim ->
                untested.add(
                    "%s was stronger on no instance, so %s is neither shown nor refuted."
                        .formatted(claim.relation.stronger(), claim.relation)));
    return new Outcome(
        found.stream().toList(), tried, untested, claims().anyMatch(claim -> claim.tested == 0));
  }

  private Stream<ModelClaim> claims() {
    return Stream.concat(models.stream(), relations.stream());
  }

  private boolean hasTime() {
    return end - System.nanoTime() > 0;
  }
}
