package io.github.hopt.job.internal;

import io.github.hopt.experiment.Option;
import io.github.hopt.io.Originals;
import io.github.hopt.job.internal.frontend.FrontEnd;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.job.internal.frontend.Transport;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Downloads OR-Library's file of the paper's graphs, and checks it. */
final class FetchJob extends Job {
  private static final String PAGE =
      "https://people.brunel.ac.uk/~mastjjb/jeb/orlib/capmstinfo.html";
  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final Duration DEADLINE = Duration.ofSeconds(50);

  FetchJob(FrontEnd frontEnd) {
    super(frontEnd);
  }

  @Override
  JobOutcome run() {
    Path folder = settings.path(Setting.INSTANCES);
    Path file = folder.resolve(Originals.FILE_NAME);
    URI address = address(settings.get(Setting.URL));
    if (Originals.areIn(folder)) {
      log.result(file + " is there already, and its graphs are the originals.");
      return JobOutcome.done(folder, List.of(file));
    }
    try {
      Transport transport = frontEnd.transport();
      log.info("Downloading " + address);
      Originals.install(
          Download.of(address, transport, PATIENCE, DEADLINE), address.toString(), folder);
    } catch (HoptException e) {
      throw new HoptException(
          Message.of(
              "%s\nTo do it by hand, get %s from %s and save it as %s. Or give the address of a copy in %s.",
              e.message(), Originals.FILE_NAME, PAGE, file, Remedy.of("url")),
          e);
    }
    log.result("Saved " + file + ". Its graphs are the originals.");
    return JobOutcome.done(folder, List.of(file));
  }

  private static URI address(Option option) {
    String advice = "Give the file's address, which starts with https:// or http://.";
    URI address;
    try {
      address = new URI(option.text());
    } catch (URISyntaxException e) {
      throw option.wrong(advice);
    }
    if (address.getRawUserInfo() != null) {
      throw new HoptException(
          Message.of(
              "%s holds a user name, which would show in the log. Give an address without one.",
              Remedy.of("url")));
    }
    if (address.getHost() == null || !String.valueOf(address.getScheme()).matches("(?i)https?")) {
      throw option.wrong(advice);
    }
    // Maven's transports differ in what they make of a query.
    if (address.getRawQuery() != null || !address.getRawPath().matches(".*[^/]")) {
      throw option.wrong("Give an address that ends in the file's name, with no '?' part.");
    }
    return address;
  }
}
