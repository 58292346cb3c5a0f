package io.github.hopt.job.internal.frontend;

import static io.github.hopt.job.internal.frontend.Goal.BENCHMARK;
import static io.github.hopt.job.internal.frontend.Goal.CHECK;
import static io.github.hopt.job.internal.frontend.Goal.EXPORT;
import static io.github.hopt.job.internal.frontend.Goal.FETCH;
import static io.github.hopt.job.internal.frontend.Goal.GATED;
import static io.github.hopt.job.internal.frontend.Goal.ON_OWN_NETWORKS;
import static io.github.hopt.job.internal.frontend.Goal.READING;
import static io.github.hopt.job.internal.frontend.Goal.REFUTE;
import static io.github.hopt.job.internal.frontend.Goal.REPORT;
import static io.github.hopt.job.internal.frontend.Goal.SOLVE;
import static io.github.hopt.job.internal.frontend.Goal.SOLVING;
import static io.github.hopt.job.internal.frontend.Goal.VERIFY;
import static io.github.hopt.job.internal.frontend.Goal.WITH_A_WORKER;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Every setting of every goal, in the order of the command's help. The command's options and the
 * Mojos' parameters are made from this list.
 */
@SuppressWarnings("ImmutableEnumChecker") // The set of goals is unmodifiable.
public enum Setting {
  INPUT(
      "FILE",
      "",
      "A network file, a folder of them, - for standard input, or the name of a graph such as TE40. In refute, one small SteinLib file to test in place of a search.",
      SOLVE,
      EXPORT,
      REFUTE),
  PROOFS(
      "LIST",
      "",
      "Proof files, gzipped or plain, or folders of them. By default, those in the output folder.",
      VERIFY),
  GRAPHS(
      "LIST",
      "",
      "Names of graphs, files or folders. By default, the paper's twelve graphs.",
      BENCHMARK),
  COLUMNS(
      "ROLES",
      "",
      "Overrules the guesses about columns, as in from=A,to=B,cost=time. Other roles: length, availability, capacity, status, rate, name, x, y, lat, lon, key. About cells: cost=none, decimal=point or comma, missing=CELL or nothing, ids=exact or loose.",
      READING),
  LINKS(
      "FILE",
      "",
      "A table that adds links or amends them. Its headings are from, to and any of cost, length, availability, capacity, status and rate.",
      READING),
  KEEP(
      "FILE",
      "",
      "An earlier tree, or any table of links. Its links are required and cost nothing.",
      READING),
  START("FILE", "", "A design that the search starts from. The result says what it saves.", SOLVE),
  TREE("FILE", "", "The design to check: a tree's file, or any table of links.", CHECK),
  SHEET("NAME", "", "The sheet of a workbook. By default the first that holds data.", READING),
  NODES(
      "FILE",
      "",
      "A table with one row a node: names to show, positions and roles. It may be the input itself.",
      READING),
  NODE_COLUMNS(
      "ROLES",
      "",
      "Names the columns of the table of nodes or of the sites, as in key=id,prize=income. Other roles: name, x, y, lat, lon, terminal, cost, max_hops, relay, root_cost, max_length, max_degree, demand, capacity.",
      READING),
  LAYER("NAME", "", "The layer of a map file. By default the only one that fits.", READING),
  SITES(
      "FILE",
      "",
      "Points or polygons to connect to the input's lines. For OpenStreetMap, by default its buildings.",
      READING),
  SITES_LAYER("NAME", "", "The layer of the sites, in their file or else in the input.", READING),
  STREETS(
      "LIST",
      "",
      "For OpenStreetMap, the values of highway to use. By default all that exist, except motorways.",
      READING),
  SNAP(
      "DISTANCE",
      "",
      "Joins the end of a line to another end or line within this distance, such as 0.5m.",
      READING),
  UNIT(
      "NAME",
      "",
      "m, km, ft or mi, for all lengths on a map. By default km for degrees, else the system's unit.",
      READING),
  RATE("NUMBER", "", "The cost of one unit of length.", READING),
  SITE_RATE(
      "NUMBER",
      "",
      "The cost of one unit of length from a line to a site. By default the rate.",
      READING),
  RANGE(
      "NUMBER",
      "",
      "Links points only up to this distance, by default in kilometres for degrees.",
      READING),
  LINK_COST(
      "NUMBER",
      "",
      "Lets every link cost this, whatever the file says. With a rate, it is paid on top.",
      READING),
  DIRECTED(
      "",
      "",
      "Whether a link leads only from its first node to its second. By default only in a SteinLib file with arcs.",
      READING),
  RESULTS(
      "LIST",
      "",
      "Results files, or folders that are searched for results.csv. By default, the output folder.",
      REPORT),
  HOPS(
      "LIST",
      "",
      "Hop limits, such as 4, 3,5 or 2..10. By default the file's limit; without one, depth is free, but a benchmark takes 2..10.",
      READING),
  MAX_LENGTH(
      "LIST",
      "",
      "The greatest length of a node's path from its root, such as 1800 or 1500,1800.",
      READING),
  MIN_AVAILABILITY(
      "LIST",
      "",
      "The least product of the links' availabilities on a node's path, such as 0.9995.",
      READING),
  MAX_DEGREE("LIST", "", "The most links at a node, a root included, such as 4 or 3..5.", READING),
  CAPACITY(
      "LIST", "", "The most demand on a link. By default each site has a demand of 1.", READING),
  ROOT(
      "NODE",
      "",
      "The root. By default the file's, else the first terminal, else a matrix's last node or a list's first.",
      ON_OWN_NETWORKS),
  ROOTS("LIST", "", "One or more roots, by name, all at depth 0. The result is a forest.", READING),
  ROOT_AT(
      "PLACE",
      "",
      "Where the root lies on a map: LAT,LON, or X,Y without a known system, or a file of points. Several are separated by semicolons.",
      READING),
  ANY_ROOT(
      "",
      "",
      "Whether hopt chooses the root of the one tree. By default only in a prize-collecting file without a root.",
      READING),
  DIAMETER(
      "LIST",
      "",
      "In place of hops and a root: the most links on any path in the tree, such as 4, 3,5 or 4..9.",
      READING),
  TERMINALS(
      "LIST",
      "",
      "The nodes that the tree must reach, by name. By default the file's.",
      ON_OWN_NETWORKS),
  UNREACHABLE(
      "CHOICE",
      "fail",
      "For terminals that no path reaches within the limits: fail gives no tree, and skip leaves them out and lists them.",
      READING),
  REVENUES(
      "FILE",
      "",
      "A CSV file of node and revenue. By default the network file's revenues.",
      ON_OWN_NETWORKS),
  BUDGET(
      "NUMBER",
      "",
      "The most that the tree may cost. By default the file's budget.",
      ON_OWN_NETWORKS),
  PROBLEMS(
      "LIST",
      "",
      "Any of HMSTP, HSTP and STPRBH. By default the one that the terminals or the budget call for; in a benchmark the first two, or STPRBH for a file with a budget; in refute, all.",
      SOLVE,
      EXPORT,
      BENCHMARK,
      REFUTE),
  MODELS(
      "LIST",
      "assignment,pop",
      "Any of assignment, pop, mtz, flow, hop-flow, your own and, in a benchmark, exact.",
      EXPORT,
      BENCHMARK,
      REFUTE),
  FORMAT("LIST", "lp,mps", "The file formats: lp, mps or both.", EXPORT),
  STAGES(
      "LIST",
      "lp",
      "Either or both of lp and ip. The model exact ignores this and gives ip rows.",
      BENCHMARK),
  LITERAL(
      "",
      "false",
      "Hands each LP to the backend whole and with its defaults, as a slow cross-check.",
      BENCHMARK),
  LP_SOLUTIONS(
      "",
      "false",
      "Writes each LP's solution into the folder lp-solutions, as CSV and as a picture.",
      BENCHMARK),
  PROOF(
      "",
      "false",
      "Writes a proof of each tree's bound into the folder proofs. Each may take the time limit once more.",
      SOLVING),
  LP_BACKEND("NAME", "", "The LP solver: glop, clp or highs. By default, glop.", BENCHMARK),
  MIP_BACKEND("NAME", "", "The MIP solver: scip, highs or sat. By default, scip.", BENCHMARK),
  SHARD(
      "I/N",
      "1/1",
      "The part of the matrix to run, such as 2/3. A report merges the parts.",
      BENCHMARK),
  RESUME(
      "",
      "false",
      "Keeps the rows that an earlier run of the same plan finished in the output folder.",
      BENCHMARK),
  TIME_LIMIT(
      "TIME",
      "60",
      "The time for one row, or for the search of refute: seconds, or a number with its unit, such as 90s, 10m or 10h.",
      WITH_A_WORKER),
  THREADS(
      "COUNT",
      "",
      "How many cores to use. By default, all. A benchmark solves so many rows side by side.",
      SOLVING),
  MEMORY(
      "SIZE",
      "",
      "The most heap for the worker JVM, such as 512m or 4g. By default 60% of the machine's memory, and in solve at most 3g. Native solvers take theirs on top.",
      WITH_A_WORKER),
  SEED("NUMBER", "0", "Fixes the solvers' random choices.", WITH_A_WORKER),
  GATE(
      "LIST",
      "",
      "Claims that one LP is at least as strong as another (a>=b), and also stronger somewhere (a>b), or none. By default the saved run's, and in a new run pop>=assignment if it has both LPs.",
      BENCHMARK,
      REPORT,
      REFUTE),
  CHECK_VALIDITY(
      "",
      "true",
      "Tests each model that is not built in against brute force on small instances. An invalid one fails the gate.",
      BENCHMARK),
  FAIL_ON_VIOLATION("", "true", "Whether a violation is a failure, rather than a warning.", GATED),
  BASELINE("PATH", "", "An earlier results.csv, or its folder, to compare with.", GATED),
  REQUIRE_BASELINE(
      "",
      "true",
      "Whether a baseline that is missing or shares no row is an error. Set it to false for a first run.",
      GATED),
  MAX_SLOWDOWN(
      "FACTOR",
      "",
      "Fails a run that is slower than the baseline by more than this factor, such as 1.5.",
      GATED),
  URL(
      "ADDRESS",
      "https://people.brunel.ac.uk/~mastjjb/jeb/orlib/files/capmst1.txt",
      "The address of the file, or of a copy.",
      FETCH),
  INSTANCES(
      "FOLDER",
      "instances/originals",
      "The folder of the original graphs, which fetch fills.",
      SOLVE,
      EXPORT,
      BENCHMARK,
      FETCH),
  OUTPUT(
      "FOLDER",
      "target/hopt",
      "The folder for everything that is written.",
      SOLVE,
      EXPORT,
      BENCHMARK,
      REPORT,
      REFUTE);

  private final String key;
  private final String valueLabel;
  private final String defaultValue;
  private final String help;
  private final Set<Goal> goals;

  Setting(String valueLabel, String defaultValue, String help, Goal... goals) {
    this.key =
        Pattern.compile("_(.)")
            .matcher(name().toLowerCase(Locale.ROOT))
            .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    this.valueLabel = valueLabel;
    this.defaultValue = defaultValue;
    this.help = help;
    this.goals = Set.of(goals);
  }

  /** Such as {@code timeLimit}. A {@code Remedy} names it so. */
  public String key() {
    return key;
  }

  /** What stands for the value in the help, such as {@code FILE}; empty for true or false. */
  public String valueLabel() {
    return valueLabel;
  }

  /** Empty if there is none, or if it depends on the input or the machine. */
  public String defaultValue() {
    return defaultValue;
  }

  public String help() {
    return help;
  }

  boolean isFor(Goal goal) {
    // These two take the command line of a solve as it is.
    return goals.contains(goal) || ((goal == CHECK || goal == VERIFY) && goals.contains(SOLVE));
  }
}
