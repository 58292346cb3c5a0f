package io.github.hopt.job.internal.followup;

import io.github.hopt.experiment.TextFiles;
import io.github.hopt.experiment.internal.store.OwnFiles;
import io.github.hopt.formulation.Counterexample;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.problem.Remedy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A counterexample as an instance and a picture, with the command that reproduces it. */
public final class CounterexampleFiles {
  private static final Pattern PLAIN = Pattern.compile("[\\w/.,:=+-]+");
  private static final Pattern UNSAFE_IN_QUOTES = Pattern.compile("[$`\"!]");

  private final Path instance;
  private final Path picture;
  private final OwnFiles own;
  private final JobLog log;

  public CounterexampleFiles(Path folder, OwnFiles own, JobLog log) {
    instance = folder.resolve("counterexample.stp");
    picture = folder.resolve("counterexample.svg");
    this.own = own;
    this.log = log;
  }

  /** An earlier counterexample that is the input stays as it is. */
  public void requireReplaceable() {
    own.requireReplaceable(Stream.of(instance, picture).filter(file -> !own.isInput(file)));
  }

  public void delete() {
    own.delete(Stream.of(instance, picture));
  }

  /** Returns the files that it wrote. */
  public List<Path> write(Counterexample found) {
    TextFiles.write(picture, found.picture());
    log.info("A picture of the counterexample: " + picture);
    if (found.stp().isEmpty() || own.isInput(instance)) {
      return List.of(picture);
    }
    String command = command(found);
    String remark = "\nRemark " + JobLog.oneLine(command) + "\nEND";
    TextFiles.write(instance, found.stp().replaceFirst("\nEND", Matcher.quoteReplacement(remark)));
    log.info("Its instance: " + instance);
    log.result("Reproduce it with: " + command);
    return List.of(instance, picture);
  }

  /** For a relation, a benchmark: that solves the two LPs by another way than the search did. */
  private String command(Counterexample found) {
    boolean isRelation = found.models().size() > 1;
    List<Remedy> settings =
        new ArrayList<>(
            List.of(
                new Remedy(isRelation ? "graphs" : "input", quoted(instance.toString())),
                new Remedy("problems", found.problem().name()),
                new Remedy("models", String.join(",", found.models()))));
    if (isRelation) {
      settings.add(new Remedy("gate", quoted(String.join(">=", found.models()))));
      settings.add(new Remedy("lpSolutions", "true"));
    }
    settings.add(new Remedy("output", quoted(instance.resolveSibling("reproduced").toString())));
    return log.command(isRelation ? Goal.BENCHMARK : Goal.REFUTE, settings);
  }

  private static String quoted(String word) {
    if (PLAIN.matcher(word).matches()) {
      return word;
    }
    return UNSAFE_IN_QUOTES.matcher(word).find()
        ? "'" + word.replace("'", "'\\''") + "'"
        : '"' + word + '"';
  }
}
