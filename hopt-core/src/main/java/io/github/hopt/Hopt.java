package io.github.hopt;

import io.github.hopt.exact.VerifiedBounds;
import io.github.hopt.exact.internal.evidence.ProofStatement;
import io.github.hopt.exact.internal.evidence.ProofVerifier;
import io.github.hopt.exact.internal.evidence.ProofWriter;
import io.github.hopt.exact.internal.state.Allowance;
import io.github.hopt.experiment.Option;
import io.github.hopt.experiment.internal.store.FileAccess;
import io.github.hopt.formulation.Counterexample;
import io.github.hopt.formulation.Formulation;
import io.github.hopt.formulation.Formulations;
import io.github.hopt.formulation.LpSolution;
import io.github.hopt.formulation.ModelSolver;
import io.github.hopt.io.Network;
import io.github.hopt.io.ReadOptions;
import io.github.hopt.linear.LpBackend;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.DesignCheck;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Graph.MapDetails;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.LeftOutSite;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.internal.claim.Stops;
import io.github.hopt.problem.internal.rule.LimitWords;
import io.github.hopt.refutation.internal.ClaimList;
import io.github.hopt.refutation.internal.Refutation;
import io.github.hopt.sweep.internal.LocalSweep;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the best tree within limits on hops, length, availability, degree and load.
 *
 * <pre>{@code
 * Result result = Hopt.read(Path.of("links.csv")).root("Bern").solve(3);
 * result.tree().orElseThrow().links().forEach(System.out::println);
 * }</pre>
 *
 * <p>What is given decides the problem: with revenues and a budget the STPRBH, with terminals or
 * prizes the HSTP, else the HMSTP. A {@code Hopt} is immutable, so each setting returns a new one,
 * and threads may share it. A solve runs on its caller's thread, and on others only if {@link
 * #threads} allows. Bad input throws a {@link HoptException}.
 */
public final class Hopt {
  private static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(60);

  private final HoptInput input;
  private final Control control;
  private final int threads;

  private Hopt(HoptInput input, Control control, int threads) {
    this.threads = threads;
    this.input = input;
    this.control = control;
  }

  /**
   * Starts from a file in any format that hopt reads. See {@link Network#description} for what was
   * understood, and {@link Network#warnings} for guesses. If the file needs a setting such as
   * {@link #columns}, give it next: the error is thrown only once the network is needed.
   */
  public static Hopt read(Path file) {
    return read(file, ReadOptions.NONE);
  }

  /** The same as {@link #read(Path)} and then each of the options, but reads the file only once. */
  public static Hopt read(Path file, ReadOptions options) {
    return new Hopt(HoptInput.of(file, options), Control.within(DEFAULT_TIME_LIMIT), 1);
  }

  /** Starts from a graph made with {@link Graph#builder}, rooted at its first node. */
  public static Hopt of(Graph graph) {
    return of(Network.of("The graph", graph));
  }

  /** Starts from a network, such as a generated one or one of the catalogue. */
  public static Hopt of(Network network) {
    return new Hopt(HoptInput.of(network), Control.within(DEFAULT_TIME_LIMIT), 1);
  }

  /** Overrules the guesses about columns, as in {@code from=A,to=B,cost=time}. */
  public Hopt columns(String roles) {
    return reread(options -> options.columns(roles));
  }

  /** Reads this sheet of a workbook, instead of the first that holds data. */
  public Hopt sheet(String sheet) {
    return reread(options -> options.sheet(sheet));
  }

  /** Links points only up to this distance, by default in kilometres for degrees. */
  public Hopt range(double distance) {
    return reread(options -> options.range(distance));
  }

  /** Lets every link cost this, whatever the file says. With a rate, it is paid on top. */
  public Hopt linkCost(double cost) {
    return reread(options -> options.linkCost(cost));
  }

  /** Reads this layer of a map file that has several. */
  public Hopt layer(String name) {
    return reread(options -> options.layer(name));
  }

  /**
   * Connects the points or polygons of this map file, or the points of this table, to the lines.
   */
  public Hopt sites(Path file) {
    return reread(options -> options.sites(file));
  }

  /** Takes the sites from this layer of their file, or else of the input. */
  public Hopt sitesLayer(String name) {
    return reread(options -> options.sitesLayer(name));
  }

  /**
   * Puts a root at this place, beside those so far. Without a known system, the two are x and y.
   */
  public Hopt rootAt(double latitude, double longitude) {
    return reread(options -> options.rootAt(latitude, longitude));
  }

  /** Puts a root at each point of this file. */
  public Hopt rootAt(Path points) {
    return reread(options -> options.rootAt(points));
  }

  /** Uses the streets of OpenStreetMap with these values of {@code highway}. */
  public Hopt streets(String... kinds) {
    return reread(options -> options.streets(kinds));
  }

  /** Joins an end to another end or line within a distance, such as {@code 0.5m}. */
  public Hopt snap(String distance) {
    return reread(options -> options.snap(distance));
  }

  /** Measures all lengths on a map in {@code m}, {@code km}, {@code ft} or {@code mi}. */
  public Hopt unit(String name) {
    return reread(options -> options.unit(name));
  }

  /** Lets one unit of a link's length cost this, unless the link has a rate of its own. */
  public Hopt rate(double cost) {
    return reread(options -> options.rate(cost));
  }

  /** The same for the connection from a line to a site, which by default has the {@link #rate}. */
  public Hopt siteRate(double cost) {
    return reread(options -> options.siteRate(cost));
  }

  /** Takes names, positions and roles from a table with one row a node. It may be the input. */
  public Hopt nodes(Path table) {
    return reread(options -> options.nodes(table));
  }

  /** Names the columns of the table of nodes, as in {@code key=id,prize=income}. */
  public Hopt nodeColumns(String roles) {
    return reread(options -> options.nodeColumns(roles));
  }

  /**
   * Adds links or amends them, from a table with the headings {@code from}, {@code to} and any
   * roles.
   */
  public Hopt links(Path table) {
    return reread(options -> options.links(table));
  }

  /**
   * Requires the links of an earlier tree, or of any table of links, and lets them cost nothing.
   */
  public Hopt keep(Path tree) {
    return reread(options -> options.keep(tree));
  }

  /**
   * Starts the search from this design if it is sound. See {@link Result#start} and {@link
   * Result#saving}.
   */
  public Hopt start(Path tree) {
    return changed(network -> network.withDesign(tree));
  }

  /** Limits the links between each node and its root, in place of the file's limit. */
  public Hopt hops(int most) {
    return limit(Limit.HOPS, most);
  }

  /** Limits the length of each node's path from its root. */
  public Hopt maxLength(double most) {
    return limit(Limit.MAX_LENGTH, most);
  }

  /** Asks for this product of the links' availabilities on each node's path, such as 0.9995. */
  public Hopt minAvailability(double least) {
    return limit(Limit.MIN_AVAILABILITY, least);
  }

  /** Limits the links at each node, a root included. */
  public Hopt maxDegree(int most) {
    return limit(Limit.MAX_DEGREE, most);
  }

  /** Limits the demand on each link. */
  public Hopt capacity(double most) {
    return limit(Limit.CAPACITY, most);
  }

  /** Says whether a link of the file leads only from its first node to its second. */
  public Hopt directed(boolean oneWay) {
    return reread(options -> options.directed(oneWay));
  }

  /**
   * Says what becomes of the terminals that no path reaches within the limits. With {@code fail},
   * the default, there is no tree. With {@code skip} they are {@linkplain #leftOut left out}.
   */
  public Hopt unreachable(String choice) {
    return reread(options -> options.unreachable(choice));
  }

  /** Counts the links from this node, instead of the {@linkplain Network#root default root}. */
  public Hopt root(String node) {
    return roots(List.of(node));
  }

  /** Counts the links from the nearest of these nodes, so that the tree is a forest. */
  public Hopt roots(String... nodes) {
    return roots(List.of(nodes));
  }

  /** The same as {@link #roots(String...)}. */
  public Hopt roots(Collection<String> nodes) {
    List<String> names = List.copyOf(nodes);
    // The sites of a map are joined to the lines that the roots reach.
    Hopt read =
        network().graph().map().filter(MapDetails::hasStreets).isPresent()
            ? reread(options -> options.reachedFrom(names))
            : this;
    return read.changed(network -> network.withRoots(names));
  }

  /** Says whether hopt chooses the root of the one tree. {@code tree.roots()} then gives it. */
  public Hopt anyRoot(boolean chosen) {
    return changed(network -> network.withAnyRoot(chosen));
  }

  /**
   * Makes the limit a diameter: after this, {@code solve(5)} asks for the best tree in which no
   * path has more than five links. There is no root then.
   */
  public Hopt diameter() {
    return changed(Network::withDiameter);
  }

  /** Asks for the cheapest tree that reaches these nodes. It may pass through others. */
  public Hopt terminals(String... nodes) {
    return terminals(List.of(nodes));
  }

  /** The same as {@link #terminals(String...)}. */
  public Hopt terminals(Collection<String> nodes) {
    List<String> names = List.copyOf(nodes);
    return changed(network -> network.withTerminals(names));
  }

  /**
   * Says what is lost for each of these nodes if the tree leaves it out. As with a table of nodes,
   * only terminals must then be reached. Under a budget, the prizes are the revenues.
   */
  public Hopt prizes(Map<String, ? extends Number> byNode) {
    return nodeValues(Attribute.PRIZE, byNode);
  }

  /** Says what each of these nodes costs if it is in the tree. */
  public Hopt nodeCosts(Map<String, ? extends Number> byNode) {
    return nodeValues(Attribute.NODE_COST, byNode);
  }

  /** Lets each of these nodes become a root at its price. */
  public Hopt rootCosts(Map<String, ? extends Number> byNode) {
    return nodeValues(Attribute.ROOT_COST, byNode);
  }

  /** Gives these nodes hop limits of their own. The smaller of this and the general one counts. */
  public Hopt maxHops(Map<String, Integer> byNode) {
    return nodeValues(Attribute.MAX_HOPS, byNode);
  }

  /**
   * Gives these nodes any {@linkplain Attribute#OF_NODES role}, such as {@link Attribute#DEMAND}.
   */
  public Hopt nodeValues(Attribute role, Map<String, ? extends Number> byNode) {
    Map<String, ? extends Number> values = new LinkedHashMap<>(byNode);
    return changed(network -> network.withNodeValues(role, values));
  }

  /** Says that these nodes have no children unless they are roots. */
  public Hopt noRelay(String... nodes) {
    return nodeValues(
        Attribute.RELAY,
        Stream.of(nodes).distinct().collect(Collectors.toMap(node -> node, node -> 0)));
  }

  /** Says what each node earns if the tree reaches it. The others earn nothing. */
  public Hopt revenues(Map<String, ? extends Number> revenuesByNode) {
    Map<String, ? extends Number> revenues = new LinkedHashMap<>(revenuesByNode);
    return changed(network -> network.withRevenues(revenues));
  }

  /** Reads the revenues from a table of node and revenue. */
  public Hopt revenues(Path table) {
    return changed(network -> network.withRevenues(table));
  }

  /** Asks for the tree that earns the most revenue and costs at most this. */
  public Hopt budget(double budget) {
    return changed(network -> network.withBudget(budget));
  }

  /** Lets each solve take this long instead of 60 seconds. It then returns what it has. */
  public Hopt timeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new HoptException("The time limit is " + limit + ". Give one from 0 up.");
    }
    return new Hopt(
        input,
        new Control(limit, control.seed(), control.cancelled(), control.progress()),
        threads);
  }

  /**
   * Lets each {@link #solve} or {@link #sweep} use so many threads instead of one, which pays on
   * large networks. The watcher and the cancel signal are still called on the caller's thread
   * alone.
   */
  public Hopt threads(int count) {
    return new Hopt(input, control, Allowance.of(count).mostThreads());
  }

  /** Fixes the solver's random choices otherwise than the default seed, 0, does. */
  public Hopt seed(long seed) {
    return new Hopt(input, control.withSeed(seed), threads);
  }

  /**
   * Ends a solve early, with what it has, once {@code signal} says yes. The signal is asked often,
   * so keep it cheap. Interrupting the solving thread has the same effect.
   */
  public Hopt cancelWhen(BooleanSupplier signal) {
    return new Hopt(input, control.cancelledBy(signal), threads);
  }

  /**
   * Tells {@code watcher} of each better tree and bound that {@link #solve} or {@link #sweep}
   * finds.
   */
  public Hopt onProgress(Consumer<Result> watcher) {
    return new Hopt(input, control.watchedBy(watcher), threads);
  }

  /** The network with the settings so far. */
  public Network network() {
    return input.network();
  }

  /** The question that {@link #solve} answers, for use with the solvers' own classes. */
  public Instance instance(int hops) {
    return network().instance(network().problem(), hops);
  }

  /** The question that {@link #solve()} answers. */
  public Instance instance() {
    return instance(hopLimit());
  }

  /** The sites that {@link #solve()} does without, each with its reason. */
  public List<LeftOutSite> leftOut() {
    return leftOut(hopLimit());
  }

  /** The sites that {@link #solve} does without at this limit, each with its reason. */
  public List<LeftOutSite> leftOut(int hops) {
    return network().leftOut(network().problem(), hops);
  }

  /**
   * The best tree within the hop limit, by hopt's exact solver, which needs no native code. Stopped
   * early, it gives the best tree so far and a true bound. Where no tree exists, the result is
   * infeasible and its message says why.
   */
  public Result solve(int hops) {
    return hops(hops).solve();
  }

  /**
   * The same within the limits that are set. Without {@link #hops} or a limit in the file, depth is
   * free.
   */
  public Result solve() {
    return solve(List.of(this)).get(0);
  }

  /**
   * Solves as {@link #solve()} does, and writes a gzipped proof of the result's bound. That may
   * take the time limit once more. Limits and variants that proofs do not cover are refused at
   * once.
   */
  public Result proof(Path file) {
    Instance instance = instance();
    ProofStatement.requireCovered(instance);
    Result result = solve();
    try {
      ProofWriter.write(instance, result, interruptible(), Allowance.of(1).bytes(), file);
    } catch (IOException e) {
      throw new HoptException("Cannot write " + file + ": " + FileAccess.reason(e) + ".", e);
    }
    return result;
  }

  /**
   * Checks a proof, gzipped or plain, and that it is about the question that {@link #solve()}
   * answers. {@code ProofChecker}, in the module hopt-checker, checks one without a network.
   *
   * @throws HoptException with the step that fails
   */
  public VerifiedBounds verify(Path proof) {
    ProofVerifier verifier = new ProofVerifier(Map.of("the network", instance()));
    try {
      return verifier.match(proof).bounds();
    } catch (HoptException refusal) {
      throw new HoptException(
          Message.of("%s: not verified: %s", proof, refusal.message()), refusal);
    }
  }

  /**
   * Looks for a small instance on which a relation fails or a model is invalid, in all three
   * problems.
   *
   * @param gate such as {@code assignment>=pop}, or {@code none}
   * @param models further ones whose validity is tested, beside those of the gate
   */
  public static Optional<Counterexample> refute(String gate, Duration time, String... models) {
    ClaimList claims =
        ClaimList.of(Option.of("gate", gate), Option.of("models", String.join(",", models)));
    return Refutation.search(
            claims.relations(), claims.models(), List.of(Problem.values()), 0, time)
        .requireTested();
  }

  /** Prices a tree's file, or any table of links, and lists every rule that it breaks. */
  public DesignCheck check(Path tree) {
    return network().withDesign(tree).checkDesign(instance()).orElseThrow();
  }

  /**
   * The best tree within each of these limits, as {@code hopt solve} finds them. The limits share
   * trees and bounds, so a larger one never has a worse tree for the same terminals. Each has the
   * whole time limit, and they run side by side if {@link #threads} allows.
   *
   * @return by limit, the smallest first
   */
  public SortedMap<Integer, Result> sweep(int... limits) {
    SortedMap<Integer, Result> byLimit = new TreeMap<>();
    sweep(Limit.HOPS, IntStream.of(limits).asDoubleStream().toArray())
        .forEach((limit, result) -> byLimit.put(limit.intValue(), result));
    return Collections.unmodifiableSortedMap(byLimit);
  }

  /**
   * The same for any limit but the budget, as in {@code sweep(Limit.MAX_LENGTH, 1500, 1800)}.
   *
   * @return by value, the tightest first
   */
  public SortedMap<Double, Result> sweep(Limit limit, double... values) {
    List<Double> sorted =
        DoubleStream.of(values).boxed().distinct().sorted(LimitWords.tightestFirst(limit)).toList();
    if (sorted.isEmpty()) {
      throw new HoptException("The list of limits is empty. Give at least one.");
    }
    Iterator<Result> results =
        solve(sorted.stream().map(value -> limit(limit, value)).toList()).iterator();
    SortedMap<Double, Result> byValue = new TreeMap<>(LimitWords.tightestFirst(limit));
    sorted.forEach(value -> byValue.put(value, results.next()));
    return Collections.unmodifiableSortedMap(byValue);
  }

  /** The tightest comes first. */
  private List<Result> solve(List<Hopt> steps) {
    // Limits that leave out other terminals ask other questions, and can share nothing.
    Map<List<LeftOutSite>, List<Instance>> groups =
        steps.stream()
            .collect(
                Collectors.groupingBy(
                    Hopt::leftOut,
                    LinkedHashMap::new,
                    Collectors.mapping(Hopt::instance, Collectors.toList())));
    return groups.values().stream()
        .flatMap(
            group ->
                new LocalSweep(interruptible())
                    .solve(group, network()::checkDesign, threads).stream())
        .toList();
  }

  /**
   * The bound of a formulation's LP relaxation, which no tree beats.
   *
   * @param model {@code pop}, {@code assignment} or another of {@link Formulations#names}
   */
  public Result bound(String model, int hops) {
    return bound(Formulations.load().named(model), hops);
  }

  /** The same as {@link #bound(String, int)}, for a formulation that need not be registered. */
  public Result bound(Formulation model, int hops) {
    return Stops.explain(
        interruptible(),
        watched -> ModelSolver.relax(model, instance(hops), LpBackend.DEFAULT, false, watched));
  }

  /** The same as {@link #bound(String, int)}, with the values of the LP's variables. */
  public LpSolution lpSolution(String model, int hops) {
    return ModelSolver.solveRelaxation(
        Formulations.load().named(model),
        instance(hops),
        LpBackend.DEFAULT,
        false,
        interruptible());
  }

  /** Writes a formulation's integer program as {@code .lp} or {@code .mps}, by the file's name. */
  public void export(String model, int hops, Path file) {
    ModelSolver.export(Formulations.load().named(model), instance(hops), file);
  }

  private Hopt limit(Limit limit, double value) {
    return changed(network -> network.withLimit(limit, value));
  }

  private int hopLimit() {
    return network().hopLimit().orElse(Integer.MAX_VALUE);
  }

  private Hopt changed(UnaryOperator<Network> change) {
    return new Hopt(input.changed(change), control, threads);
  }

  private Hopt reread(UnaryOperator<ReadOptions> change) {
    return new Hopt(input.reread(change), control, threads);
  }

  private Control interruptible() {
    Thread caller = Thread.currentThread();
    return control.cancelledBy(() -> caller.isInterrupted() || control.cancelled().getAsBoolean());
  }
}
