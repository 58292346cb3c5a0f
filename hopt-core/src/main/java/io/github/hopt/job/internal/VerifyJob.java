package io.github.hopt.job.internal;

import io.github.hopt.exact.VerifiedBounds;
import io.github.hopt.exact.internal.evidence.ProofVerifier;
import io.github.hopt.experiment.Option;
import io.github.hopt.experiment.Subject;
import io.github.hopt.experiment.internal.store.FileAccess;
import io.github.hopt.experiment.internal.store.TreeFiles;
import io.github.hopt.job.internal.frontend.FrontEnd;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.JobOutcome.Ending;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.job.internal.request.NetworkRequest;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks proofs and, if an input is named, that they are about it. It writes no file. */
final class VerifyJob extends Job {

  private final List<String> failures = new ArrayList<>();

  VerifyJob(FrontEnd frontEnd) {
    super(frontEnd);
  }

  @Override
  JobOutcome run() {
    List<Path> files = files();
    Optional<ProofVerifier> ofInput = ofInput();
    Map<Path, VerifiedBounds> verified = new LinkedHashMap<>();
    for (Path file : files) {
      try {
        Optional<ProofVerifier.Match> match = ofInput.map(verifier -> verifier.match(file));
        VerifiedBounds bounds =
            match.map(ProofVerifier.Match::bounds).orElseGet(() -> ProofVerifier.verify(file));
        if (files.size() > 1) {
          log.result(file + ":");
        }
        match.ifPresent(each -> log.info("The proof is about " + each.name() + "."));
        log.result(bounds.line());
        verified.put(file, bounds);
      } catch (HoptException refusal) {
        failures.add(file + ": not verified: " + refusal.getMessage());
      }
    }
    if (ofInput.isEmpty() && !verified.isEmpty()) {
      log.info(
          log.spelled(
              Message.of(
                  "That holds for the problem that a proof states. To compare it with a network, give %s.",
                  Remedy.of("input"))));
    }
    return failing(
        JobOutcome.done(settings.path(Setting.OUTPUT), List.of()).verified(verified),
        Ending.FAILED,
        failures);
  }

  private Optional<ProofVerifier> ofInput() {
    if (!settings.get(Setting.INPUT).isSet()) {
      Goal.EXPORT.settings().stream()
          .filter(setting -> setting != Setting.OUTPUT && setting != Setting.INSTANCES)
          .filter(
              setting ->
                  settings.get(setting).isSet()
                      && !settings.get(setting).text().equals(setting.defaultValue()))
          .forEach(
              setting ->
                  log.warn(
                      Message.of(
                          "%s is ignored without %s.",
                          Remedy.of(setting.key()), Remedy.of("input"))));
      return Optional.empty();
    }
    Map<String, Instance> instances = new LinkedHashMap<>();
    // A file that gives no instance is warned of, and no proof will match it.
    for (Subject subject :
        new NetworkRequest(settings, log).subjects(Setting.START, new ArrayList<>())) {
      instances.put(
          subject.key().toString(), subject.network().instance(subject.problem(), subject.hops()));
    }
    return Optional.of(new ProofVerifier(instances));
  }

  /** A folder stands for its proofs, or for those of the run whose output it is. */
  private List<Path> files() {
    Option named = settings.get(Setting.PROOFS);
    List<Path> files = new ArrayList<>();
    String entry = "";
    // The name of a proof may hold commas.
    for (String part :
        (named.isSet() ? named.text() : settings.path(Setting.OUTPUT).toString()).split(",", -1)) {
      entry = entry.isEmpty() ? part.strip() : entry + "," + part;
      Path path = settings.path(Setting.PROOFS, entry);
      if (!entry.isEmpty() && Files.exists(path)) {
        files.addAll(Files.isDirectory(path) ? proofsIn(path) : List.of(path));
        entry = "";
      }
    }
    if (!entry.isEmpty() || files.isEmpty()) {
      throw new HoptException(
          Message.of(
              "There is no proof at %s. Name a file or a folder that a run with %s has written.",
              entry.isEmpty() ? named.text() : entry.split(",", -1)[0],
              new Remedy("proof", "true")));
    }
    return files;
  }

  private static List<Path> proofsIn(Path folder) {
    Path inner = TreeFiles.ofProofs(folder).folder();
    try (Stream<Path> listed = Files.list(Files.isDirectory(inner) ? inner : folder)) {
      List<Path> proofs =
          listed
              .filter(file -> file.toString().matches("(?s).*\\.proof(\\.gz)?"))
              .sorted()
              .toList();
      if (proofs.isEmpty()) {
        throw new HoptException(
            Message.of(
                "There is no proof in %s. A run with %s writes them.",
                folder, new Remedy("proof", "true")));
      }
      return proofs;
    } catch (IOException e) {
      throw new HoptException("Cannot read " + folder + ": " + FileAccess.reason(e) + ".", e);
    }
  }
}
