package io.github.hopt.io;

import io.github.hopt.io.internal.catalogue.Bundled;
import io.github.hopt.io.internal.catalogue.InstanceFolder;
import io.github.hopt.io.internal.catalogue.KnownGraphs;
import io.github.hopt.io.internal.format.Formats;
import io.github.hopt.io.internal.network.ReadSettings;
import io.github.hopt.io.internal.text.Folders;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns the entries of the setting {@code graphs}, which are names, files or folders, into
 * networks.
 */
public final class Catalogue {
  /** The paper's twelve graphs. */
  public static final List<String> PAPER_GRAPHS = KnownGraphs.PAPER_GRAPHS;

  private static final Pattern GENERATED =
      Pattern.compile("(?i)(T[CER])([1-9]\\d{0,8})(?:-seed(-?\\d{1,18}))?");

  private final Path base;
  private final ReadOptions options;
  private final InstanceFolder instances;

  /**
   * Creates a catalogue, which may be used from several threads.
   *
   * @param instances the folder of original graphs, which need not exist
   * @param base where relative paths start
   */
  public Catalogue(Path instances, Path base) {
    this(instances, base, ReadOptions.NONE);
  }

  /** Creates a catalogue that reads files, and changes named graphs, as the options say. */
  public Catalogue(Path instances, Path base, ReadOptions options) {
    this.options = options;
    this.base = base;
    this.instances = new InstanceFolder(base.resolve(instances));
  }

  /**
   * The networks that the entries stand for, each once; the paper's twelve if there is no entry.
   *
   * @throws HoptException if one is unknown or unreadable, or if two have the same name
   */
  public synchronized List<Network> resolve(List<String> entries) {
    Map<String, Network> byName = new LinkedHashMap<>();
    for (String entry : entries.isEmpty() ? PAPER_GRAPHS : entries) {
      for (Network network : networks(entry.strip())) {
        Network earlier = byName.putIfAbsent(Names.lowerCase(network.name()), network);
        if (earlier != null && !earlier.location().equals(network.location())) {
          throw new HoptException(
              "Two graphs have the name %s: %s and %s. Rename one, or leave it out."
                  .formatted(Names.quote(network.name()), earlier.location(), network.location()));
        }
      }
    }
    return List.copyOf(byName.values());
  }

  /** The one network that a name or a file stands for. */
  public synchronized Network load(String entry) {
    List<Network> networks = networks(entry);
    if (networks.size() > 1) {
      throw new HoptException(entry + " holds " + networks.size() + " graphs. Name one.");
    }
    return networks.get(0);
  }

  private List<Network> networks(String entry) {
    // A name comes first, so that it means the same in whichever folder Maven is started.
    Optional<Network> named = named(entry);
    if (named.isPresent()) {
      return List.of(options.applyTo(named.get()));
    }
    Path path = existing(entry).orElseThrow(() -> unknown(entry));
    return Folders.files(path).stream()
        .filter(file -> file.equals(path) || !options.namesAsTable(file))
        .flatMap(file -> NetworkReader.readAll(file, options).stream())
        .toList();
  }

  private Optional<Network> named(String name) {
    Optional<Network> network = instances.find(name).map(Network::new).or(() -> generated(name));
    return network.map(found -> found.changed(facts -> facts.location = found.name()));
  }

  private static Optional<Network> generated(String name) {
    String upperCase = name.toUpperCase(Locale.ROOT);
    if (PAPER_GRAPHS.contains(upperCase)) {
      String file = "generated/" + upperCase + ".txt";

      return Optional.of(
          NetworkReader.recognised(
              Formats.parse(upperCase, Bundled.bytes(file), ReadSettings.NONE).get(0)));
    }
    Matcher parts = GENERATED.matcher(upperCase);
    if (!parts.matches()) {
      return Optional.empty();
    }
    long seed = parts.group(3) == null ? Generator.DEFAULT_SEED : Long.parseLong(parts.group(3));
    return Optional.of(
        Generator.generate(
            Generator.Kind.valueOf(parts.group(1)), Integer.parseInt(parts.group(2)), seed));
  }

  private Optional<Path> existing(String entry) {
    try {
      return Optional.of(base.resolve(entry))
          .filter(path -> !entry.isEmpty() && Files.exists(path));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private HoptException unknown(String entry) {
    if (InstanceFolder.isPath(entry)) {
      return new HoptException(
          "'%s' does not exist (looked from %s). Check the name and the folder."
              .formatted(entry, base.toAbsolutePath()));
    }
    List<String> names = new ArrayList<>(PAPER_GRAPHS);
    instances.names().stream().filter(name -> !names.contains(name)).forEach(names::add);
    boolean fetchable =
        Originals.names().stream().anyMatch(original -> original.equalsIgnoreCase(entry));
    Object advice =
        fetchable
            ? Message.of(
                "Run %s to get it, or point %s at the folder that has it.",
                new Remedy(Remedy.GOAL, "fetch"), Remedy.of("instances"))
            : "Did you mean " + Names.nearest(entry, names).orElseThrow() + "?";
    int shown = Math.min(names.size(), 40);
    return new HoptException(
        Message.of(
            "The graph '%s' is neither a known name nor a file or folder (looked from %s). %s The names are %s%s, and TC, TE or TR with any other size.",
            entry,
            base.toAbsolutePath(),
            advice,
            String.join(", ", names.subList(0, shown)),
            shown < names.size() ? " and " + (names.size() - shown) + " more" : ""));
  }
}
