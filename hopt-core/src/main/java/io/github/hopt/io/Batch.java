package io.github.hopt.io;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.github.hopt.io.internal.text.Folders;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The networks in a file or a folder, where one bad file does not stop the others.
 *
 * @param networks those that could be read, each with a name of its own
 * @param failures one message for each that could not
 */
@Deprecated
public record Batch(List<Network> networks, List<String> failures) {
  /** Copies the lists. */
  public Batch {
    networks = List.copyOf(networks);
    failures = List.copyOf(failures);
  }

  /**
   * Reads a file, or each file in a folder but the table of revenues, and applies the overrides.
   */
  public static Batch read(Path fileOrFolder, Overrides overrides) {
    return read(fileOrFolder, overrides, ReadOptions.NONE);
  }

  /** The same with options. In a folder, the table of nodes is passed over too. */
  public static Batch read(Path fileOrFolder, Overrides overrides, ReadOptions options) {
    return read(fileOrFolder, overrides, options, Remedy::toString);
  }

  /** The same, with the settings in the failures as {@code spelling} writes them. */
  public static Batch read(
      Path fileOrFolder,
      Overrides overrides,
      ReadOptions options,
      Function<Remedy, String> spelling) {
    List<Network> networks = new ArrayList<>();
    List<Path> origins = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (Path file : Folders.files(fileOrFolder)) {
      try {
        if (file.equals(fileOrFolder)
            || !(holdsRevenues(file, overrides) || options.namesAsTable(file))) {
          for (Network network : NetworkReader.readAll(file, options)) {
            networks.add(overridden(network, overrides));
            origins.add(file);
          }
        }
      } catch (HoptException e) {
        failures.add(e.message().spelled(spelling));
      }
    }
    return new Batch(withDistinctNames(networks, origins), failures);
  }

  /** A name is often unknown because a guess was wrong, and no one else will report the guess. */
  private static Network overridden(Network network, Overrides overrides) {
    try {
      return overrides.applyTo(network);
    } catch (HoptException refusal) {
      if (network.warnings().isEmpty()) {
        throw refusal;
      }
      Message all = refusal.message();
      for (Object line :
          Stream.concat(network.description().stream(), network.warningMessages().stream())
              .toList()) {
        all = Message.of("%s\n%s", all, line);
      }
      throw new HoptException(all, refusal);
    }
  }

  /** Namesakes, as from links.csv and links.stp, go by the whole name of their file. */
  private static List<Network> withDistinctNames(List<Network> networks, List<Path> origins) {
    Map<String, Long> uses =
        networks.stream().collect(groupingBy(each -> Names.lowerCase(each.name()), counting()));
    List<Network> distinct = new ArrayList<>();
    for (Network network : networks) {
      String file = String.valueOf(origins.get(distinct.size()).getFileName());
      boolean member = !network.name().equals(Folders.withoutExtension(file));
      String whole = member ? file + " " + network.name() : file;
      boolean shared = uses.getOrDefault(Names.lowerCase(network.name()), 0L) > 1;
      distinct.add(shared ? network.named(whole) : network);
    }
    return distinct;
  }

  private static boolean holdsRevenues(Path file, Overrides overrides) {
    return !overrides.revenues().isBlank()
        && Folders.isSameFile(file, Path.of(overrides.revenues()));
  }
}
