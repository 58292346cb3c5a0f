package io.github.hopt.maven;

import io.github.hopt.experiment.Option;
import io.github.hopt.io.Originals;
import io.github.hopt.problem.HoptException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.eclipse.aether.spi.connector.transport.TransporterProvider;
import org.jspecify.annotations.Nullable;

/** Downloads OR-Library's capmst1.txt, which holds seven of the paper's graphs, and checks it. */
@Mojo(name = "fetch", requiresProject = false, aggregator = true, threadSafe = true)
public final class FetchMojo extends HoptMojo {
  private static final String PAGE = "https://people.brunel.ac.uk/~mastjjb/jeb/orlib/";

  /** The folder that gets the file. */
  @Parameter(property = "hopt.instances", defaultValue = Originals.DEFAULT_FOLDER)
  private @Nullable String instances;

  /** The address of the file, or of a copy. */
  @Parameter(property = "hopt.url", defaultValue = PAGE + "files/" + Originals.FILE_NAME)
  private @Nullable String url;

  private final TransporterProvider transporters;

  /** For Maven. */
  @Inject
  public FetchMojo(TransporterProvider transporters) {
    this.transporters = transporters;
  }

  @Override
  void run() {
    Path folder = path(Option.of("instances", instances));
    Path file = folder.resolve(Originals.FILE_NAME);
    URI address = address(Option.of("url", url));
    if (Originals.areIn(folder)) {
      info(file + " is there already, and its graphs are the originals.");
      return;
    }
    try {
      if (session().isOffline()) {
        throw new HoptException("Maven is offline, so " + Originals.FILE_NAME + " is not fetched.");
      }
      info("Downloading " + address);
      byte[] download = Download.of(address, session().getRepositorySession(), transporters);
      Originals.install(download, address.toString(), folder);
    } catch (HoptException e) {
      throw new HoptException(
          ("%s\nTo do it by hand, get %s from %scapmstinfo.html and save it as %s."
                  + " Or give the address of a copy in hopt.url.")
              .formatted(e.getMessage(), Originals.FILE_NAME, PAGE, file),
          e);
    }
    info("Saved " + file + ". Its graphs are the originals.");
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
          "hopt.url holds a user name, which would show in the log. Give an address without one.");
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
