package io.github.hopt.maven;

import io.github.hopt.experiment.Experiment;
import io.github.hopt.experiment.Gate;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Option;
import io.github.hopt.experiment.OutputFolder;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.Settings;
import io.github.hopt.experiment.Shard;
import io.github.hopt.experiment.Subject;
import io.github.hopt.experiment.Verdict;
import io.github.hopt.io.Originals;
import io.github.hopt.report.HopTable;
import io.github.hopt.report.Reports;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Finds the best tree for your own network at each hop limit, and draws it. */
@Mojo(name = "solve", requiresProject = false, aggregator = true, threadSafe = true)
public final class SolveMojo extends RunningMojo {
  /** A network file, a folder of them, or the name of a graph such as TE40. */
  @Parameter(property = "hopt.input")
  private @Nullable String input;

  /** The folder in which original graphs are looked for by name. */
  @Parameter(property = "hopt.instances", defaultValue = Originals.DEFAULT_FOLDER)
  private @Nullable String instances;

  /** Hop limits, such as 4, 3,5 or 2..10. Needed unless the file has one. */
  @Parameter(property = "hopt.hops")
  private @Nullable String hops;

  /** Of HMSTP, HSTP and STPRBH. By default the one that the terminals or the budget call for. */
  @Parameter(property = "hopt.problems")
  private @Nullable String problems;

  /**
   * The root. By default the file's, else the first terminal, else a matrix's last node or a list's
   * first.
   */
  @Parameter(property = "hopt.root")
  private @Nullable String root;

  /** The nodes that the tree must reach, by name. By default the file's. */
  @Parameter(property = "hopt.terminals")
  private @Nullable String terminals;

  /** A CSV file of node and revenue. By default the network file's revenues. */
  @Parameter(property = "hopt.revenues")
  private @Nullable String revenues;

  /** The most that the tree may cost. By default the file's budget. */
  @Parameter(property = "hopt.budget")
  private @Nullable String budget;

  /** For Maven. */
  public SolveMojo() {}

  @Override
  void run() {
    Settings settings = settings();
    Option source = Option.of("input", input);
    if (source.isSet() && path(source).equals(outputPath())) {
      throw source.wrong(
          "That is the output folder too, so the next run would read the results as networks."
              + " Name another hopt.output.");
    }
    List<String> failures = new ArrayList<>();
    List<Subject> subjects = request().subjects(this, failures);
    Experiment experiment =
        new Experiment(subjects, List.of(Method.EXACT), settings, List.of(), Shard.WHOLE);
    try (OutputFolder folder = OutputFolder.lock(outputPath())) {
      SolveListener listener = new SolveListener(this, folder);
      Run run = runner().run(experiment, folder, false, listener);
      Verdict verdict = Gate.judge(run);
      Reports.write(folder.path(), verdict);
      info("");
      HopTable.lines(run.rows()).forEach(this::info);
      info("");
      info("results.csv and the trees, as CSV and SVG, are in " + folder.path());
      failures.addAll(listener.withoutAnyTree());
      verdict.violations().forEach(violation -> failures.add(violation.message()));
    }
    Request.failIfAny(failures);
  }

  private Request request() {
    return new Request(
        Option.of("input", input),
        Option.of("instances", instances),
        Option.of("hops", hops),
        Option.of("problems", problems),
        Option.of("root", root),
        Option.of("terminals", terminals),
        Option.of("revenues", revenues),
        Option.of("budget", budget));
  }
}
