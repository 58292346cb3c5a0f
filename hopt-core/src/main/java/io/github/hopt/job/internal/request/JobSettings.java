package io.github.hopt.job.internal.request;

import io.github.hopt.experiment.Option;
import io.github.hopt.io.Catalogue;
import io.github.hopt.io.Originals;
import io.github.hopt.io.ReadOptions;
import io.github.hopt.io.internal.table.Coordinates;
import io.github.hopt.io.internal.text.NameList;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.job.internal.frontend.FrontEnd;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A front end's settings, as options and as absolute paths. */
public final class JobSettings {
  private final FrontEnd frontEnd;

  public JobSettings(FrontEnd frontEnd) {
    this.frontEnd = frontEnd;
  }

  public Option get(Setting setting) {
    return Option.of(setting.key(), frontEnd.value(setting));
  }

  /** The same, but a blank value stands for the default. */
  Option orDefault(Setting setting) {
    Option option = get(setting);
    return option.isSet() ? option : Option.of(setting.key(), setting.defaultValue());
  }

  /** The path that a setting holds. */
  public Path path(Setting setting) {
    return path(setting, orDefault(setting).text());
  }

  /** The path of a file to read, which is "-" for standard input. */
  Path source(Setting setting) {
    Path path = path(setting);
    return get(setting).text().equals("-") && !Files.exists(path) ? Path.of("-") : path;
  }

  /** One path of those that a setting lists. */
  public Path path(Setting setting, String entry) {
    try {
      return base(setting).resolve(withHome(entry)).normalize();
    } catch (InvalidPathException e) {
      throw get(setting).wrong("That is no path on this system: " + e.getReason() + ".");
    }
  }

  /** The entries of a list that may hold paths. One existing path may have commas in it. */
  public List<String> entries(Setting setting) {
    Option option = get(setting);
    try {
      String whole = withHome(option.text());
      if (option.isSet() && Files.exists(base(setting).resolve(whole))) {
        return List.of(whole);
      }
    } catch (InvalidPathException severalPaths) {
      // On Windows, a second drive letter makes the whole no path.
    }
    return option.list().stream().map(JobSettings::withHome).toList();
  }

  /** Finds the graphs that a setting names. Only the default folder of originals may be missing. */
  public Catalogue catalogue(Setting naming) {
    Option folder = orDefault(Setting.INSTANCES);
    Path originals = path(Setting.INSTANCES);
    if (!folder.text().equals(Originals.DEFAULT_FOLDER) && !Files.isDirectory(originals)) {
      // Generated graphs would take the originals' place, and the paper would go unchecked.
      throw folder.wrong(
          Message.of(
              "There is no folder %s. Correct the path, or fill it with %s.",
              originals, new Remedy(Remedy.GOAL, "fetch")));
    }
    return new Catalogue(originals, base(naming), readOptions());
  }

  /** What the user says about how to read the input. */
  ReadOptions readOptions() {
    ReadOptions options =
        ReadOptions.NONE
            .columns(get(Setting.COLUMNS).text())
            .nodeColumns(get(Setting.NODE_COLUMNS).text())
            .sheet(get(Setting.SHEET).text());
    options = options.unreachable(orDefault(Setting.UNREACHABLE).text());
    options = get(Setting.RANGE).isSet() ? options.range(amount(Setting.RANGE)) : options;
    options =
        get(Setting.LINK_COST).isSet() ? options.linkCost(amount(Setting.LINK_COST)) : options;
    options = get(Setting.NODES).isSet() ? options.nodes(source(Setting.NODES)) : options;
    options = get(Setting.LINKS).isSet() ? options.links(source(Setting.LINKS)) : options;
    options = get(Setting.KEEP).isSet() ? options.keep(source(Setting.KEEP)) : options;
    options = withMapOptions(options);
    return get(Setting.DIRECTED).isSet()
        ? options.directed(get(Setting.DIRECTED).flag(false))
        : options;
  }

  private ReadOptions withMapOptions(ReadOptions others) {
    ReadOptions options =
        others
            .layer(get(Setting.LAYER).text())
            .sitesLayer(get(Setting.SITES_LAYER).text())
            .streets(get(Setting.STREETS).list().toArray(String[]::new));
    options = get(Setting.SITES).isSet() ? options.sites(source(Setting.SITES)) : options;
    options = get(Setting.SNAP).isSet() ? options.snap(get(Setting.SNAP).text()) : options;
    options = get(Setting.UNIT).isSet() ? options.unit(get(Setting.UNIT).text()) : options;
    options = get(Setting.RATE).isSet() ? options.rate(amount(Setting.RATE)) : options;
    options =
        get(Setting.SITE_RATE).isSet() ? options.siteRate(amount(Setting.SITE_RATE)) : options;
    options = hasRootFile() ? options.rootAt(source(Setting.ROOT_AT)) : options;
    for (List<String> pair : rootPlaces()) {
      options =
          options.rootAt(
              Coordinates.degrees(pair.get(0), "NS"), Coordinates.degrees(pair.get(1), "EW"));
    }
    return options.reachedFrom(rootNames());
  }

  /** Whether the roots' places are given as a file. */
  public boolean hasRootFile() {
    return get(Setting.ROOT_AT).isSet() && rootPlaces().isEmpty();
  }

  private List<List<String>> rootPlaces() {
    Option given = get(Setting.ROOT_AT);
    List<List<String>> pairs = Stream.of(given.text().split(";")).map(Coordinates::pair).toList();
    if (pairs.stream().allMatch(pair -> pair.size() == 2)) {
      return pairs;
    }
    if (given.isSet()
        && given.text().matches("[-+\\d.,; ]{2,}")
        && !Files.exists(path(Setting.ROOT_AT))) {
      throw given.wrong(
          "Give a latitude and a longitude, written like 48.41,15.6, or a file of points. Separate several places by semicolons.");
    }
    return List.of();
  }

  /** The whole list may be one name, with a comma or a quotation mark in it. */
  private List<String> rootNames() {
    String listed = get(Setting.ROOTS).text();
    Stream<String> each;
    try {
      each = NameList.split(Setting.ROOTS.key(), listed).stream();
    } catch (HoptException noList) {
      each = Stream.empty();
    }
    return Stream.concat(Stream.of(get(Setting.ROOT).text(), listed), each)
        .filter(name -> !name.isBlank())
        .distinct()
        .toList();
  }

  private double amount(Setting setting) {
    double value = Numbers.parse(get(setting).text());
    if (!Numbers.isAmount(value)) {
      throw get(setting)
          .wrong("Give a number from 0 to 10^15, written like 2.5 and without a unit.");
    }
    return value;
  }

  /** Shells leave the tilde of -Dname=~/path as it is. */
  static String withHome(String path) {
    boolean home =
        path.equals("~") || path.startsWith("~/") || path.startsWith("~" + File.separator);
    return home ? System.getProperty("user.home") + path.substring(1) : path;
  }

  private Path base(Setting setting) {
    return frontEnd.base(get(setting));
  }
}
