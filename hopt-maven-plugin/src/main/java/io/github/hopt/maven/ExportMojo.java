package io.github.hopt.maven;

import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Option;
import io.github.hopt.experiment.OutputFolder;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.Subject;
import io.github.hopt.formulation.Formulation;
import io.github.hopt.formulation.Formulations;
import io.github.hopt.formulation.ModelSolver;
import io.github.hopt.io.Originals;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Writes a formulation of your own network as .lp and .mps, for Gurobi, CPLEX or another solver.
 */
@Mojo(name = "export", requiresProject = false, aggregator = true, threadSafe = true)
public final class ExportMojo extends WritingMojo {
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

  /** The formulations: of assignment, pop, mtz, flow, hop-flow and your own. */
  @Parameter(property = "hopt.models", defaultValue = "assignment,pop")
  private @Nullable String models;

  /** The file formats: lp, mps or both. */
  @Parameter(property = "hopt.format", defaultValue = "lp,mps")
  private @Nullable String format;

  /** For Maven. */
  public ExportMojo() {}

  @Override
  void run() {
    Formulations known = Formulations.load();
    List<String> names = Option.of("models", models).names(known.names());
    List<String> extensions = Option.of("format", format).names(List.of("lp", "mps"));
    if (names.isEmpty() || extensions.isEmpty()) {
      throw new HoptException("hopt.models or hopt.format is empty. Name at least one in each.");
    }
    List<String> failures = new ArrayList<>();
    List<Subject> subjects = request().subjects(this, failures);
    try (OutputFolder folder = OutputFolder.lock(outputPath())) {
      for (Subject subject : subjects) {
        Instance instance = subject.network().instance(subject.problem(), subject.hops());
        instance.infeasibility().ifPresent(why -> warn(subject.key() + " has no tree. " + why));
        for (String name : names) {
          RowKey row = new RowKey(subject.key(), new Method(name, Stage.IP));
          try {
            extensions.forEach(
                each -> write(known.named(name), instance, fileFor(folder, row, each)));
          } catch (HoptException e) {
            failures.add(subject.key() + ": " + e.getMessage());
          }
        }
      }
    }
    Request.failIfAny(failures);
  }

  private void write(Formulation formulation, Instance instance, Path file) {
    ModelSolver.export(formulation, instance, file);
    info("Wrote " + file);
  }

  /** Named like the row's tree, which is safe whatever the graph is called. */
  private static Path fileFor(OutputFolder folder, RowKey row, String extension) {
    return folder.path().resolve(folder.treeFile(row, extension).getFileName());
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
