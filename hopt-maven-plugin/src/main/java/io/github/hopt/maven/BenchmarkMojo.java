package io.github.hopt.maven;

import io.github.hopt.experiment.Experiment;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Option;
import io.github.hopt.experiment.OutputFolder;
import io.github.hopt.experiment.Relation;
import io.github.hopt.experiment.Runner;
import io.github.hopt.experiment.Settings;
import io.github.hopt.experiment.Shard;
import io.github.hopt.experiment.Subject;
import io.github.hopt.io.Catalogue;
import io.github.hopt.io.Network;
import io.github.hopt.io.Originals;
import io.github.hopt.linear.LpBackend;
import io.github.hopt.linear.MipBackend;
import io.github.hopt.problem.Problem;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Runs a matrix of instances and models, writes the reports, then applies the gate. */
@Mojo(
    name = "benchmark",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresProject = false,
    aggregator = true,
    threadSafe = true)
public final class BenchmarkMojo extends RunningMojo {
  /** Names of graphs, files or folders. By default, the paper's twelve graphs. */
  @Parameter(property = "hopt.graphs")
  private @Nullable String graphs;

  /** The folder where original graphs are looked for. */
  @Parameter(property = "hopt.instances", defaultValue = Originals.DEFAULT_FOLDER)
  private @Nullable String instances;

  /**
   * Any of HMSTP, HSTP and STPRBH. By default the first two, or STPRBH for a file with a budget.
   */
  @Parameter(property = "hopt.problems")
  private @Nullable String problems;

  /** Hop limits, such as 4, 3,5 or 2..10. By default the file's limit, else 2..10. */
  @Parameter(property = "hopt.hops")
  private @Nullable String hops;

  /** Any of assignment, pop, mtz, flow, hop-flow, exact and your own formulations. */
  @Parameter(property = "hopt.models", defaultValue = "assignment,pop")
  private @Nullable String models;

  /** Either or both of lp and ip. The model exact ignores this and gives ip rows. */
  @Parameter(property = "hopt.stages", defaultValue = "lp")
  private @Nullable String stages;

  /** Hands each LP to the backend whole and with its defaults, as a slow cross-check. */
  @Parameter(property = "hopt.literal", defaultValue = "false")
  private @Nullable String literal;

  /** The LP solver: glop, clp or highs. By default, glop. */
  @Parameter(property = "hopt.lpBackend")
  private @Nullable String lpBackend;

  /** The MIP solver: scip, highs or sat. By default, scip. */
  @Parameter(property = "hopt.mipBackend")
  private @Nullable String mipBackend;

  /** The part of the matrix to run, such as 2/3. The goal report merges the parts. */
  @Parameter(property = "hopt.shard", defaultValue = "1/1")
  private @Nullable String shard;

  /** Keeps the rows that an earlier run of the same plan finished in the output folder. */
  @Parameter(property = "hopt.resume", defaultValue = "false")
  private @Nullable String resume;

  /**
   * Claims that one LP is at least as strong as another, or none. By default {@code
   * pop>=assignment}, where both LPs are in the run.
   */
  @Parameter(property = "hopt.gate")
  private @Nullable String gate;

  /** Whether a violation fails the build, rather than giving a warning. */
  @Parameter(property = "hopt.failOnViolation", defaultValue = "true")
  private @Nullable String failOnViolation;

  /** An earlier results.csv, or its folder, to compare with. */
  @Parameter(property = "hopt.baseline")
  private @Nullable String baseline;

  /** Whether a baseline that does not exist is an error. Set it to false for a first run. */
  @Parameter(property = "hopt.requireBaseline", defaultValue = "true")
  private @Nullable String requireBaseline;

  /** Fails a run that is slower than the baseline by more than this factor, such as 1.5. */
  @Parameter(property = "hopt.maxSlowdown")
  private @Nullable String maxSlowdown;

  /** For Maven. */
  public BenchmarkMojo() {}

  @Override
  void run() {
    Judge judge = new Judge(this, failOnViolation, baseline, requireBaseline, maxSlowdown);
    Runner runner = runner();
    boolean resumes = Option.of("resume", resume).flag(false);
    Experiment experiment = experiment();
    try (OutputFolder folder = OutputFolder.lock(outputPath())) {
      judge.judge(runner.run(experiment, folder, resumes, new ProgressLog(this)), folder.path());
    }
  }

  private Experiment experiment() {
    List<Method> methods =
        Experiment.methods(Option.of("models", models), Option.of("stages", stages));
    List<Relation> relations = Option.of("gate", gate).relations(methods);
    List<Problem> chosenProblems = Option.of("problems", problems).choices(Problem.class);
    List<Integer> hopLimits = Option.of("hops", hops).hopLimits();
    Shard part = Option.of("shard", shard).shard();
    Settings settings =
        settings(
            Option.of("literal", literal).flag(false),
            Option.of("lpBackend", lpBackend).choice(LpBackend.DEFAULT),
            Option.of("mipBackend", mipBackend).choice(MipBackend.DEFAULT));
    List<Subject> subjects = Subject.matrix(networks(), chosenProblems, hopLimits);
    return new Experiment(subjects, methods, settings, relations, part);
  }

  private List<Network> networks() {
    Path originals = originals(Option.of("instances", instances));
    Option listed = Option.of("graphs", graphs);
    List<Network> networks = new Catalogue(originals, base(listed)).resolve(entries(listed));
    networks.stream()
        .flatMap(network -> network.warnings().stream())
        .distinct()
        .forEach(this::warn);
    return networks;
  }
}
