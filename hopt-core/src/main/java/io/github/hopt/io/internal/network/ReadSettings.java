package io.github.hopt.io.internal.network;

import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.problem.Attribute;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The values of {@code ReadOptions}. Only a copy that is being made is ever changed. */
public final class ReadSettings {
  /** Leaves everything to the file. */
  public static final ReadSettings NONE = new ReadSettings();

  public ColumnChoices columns = columns("");
  public ColumnChoices nodeColumns = nodeColumns("");

  /** Empty for the first with data. */
  public String sheet = "";

  public OptionalDouble range = OptionalDouble.empty();
  public OptionalDouble linkCost = OptionalDouble.empty();
  public Optional<Path> nodes = Optional.empty();
  public Optional<Path> links = Optional.empty();
  public Optional<Path> keep = Optional.empty();

  /** If empty, the format decides. */
  public Optional<Boolean> directed = Optional.empty();

  public Optional<Boolean> skipsUnreachable = Optional.empty();

  private ReadSettings() {}

  public ReadSettings with(Consumer<ReadSettings> change) {
    ReadSettings copy = new ReadSettings();
    copy.columns = columns;
    copy.nodeColumns = nodeColumns;
    copy.sheet = sheet;
    copy.range = range;
    copy.linkCost = linkCost;
    copy.nodes = nodes;
    copy.links = links;
    copy.keep = keep;
    copy.directed = directed;
    copy.skipsUnreachable = skipsUnreachable;
    change.accept(copy);
    return copy;
  }

  public static ColumnChoices columns(String text) {
    List<Role> roles =
        Stream.concat(Stream.of(Role.FROM, Role.TO, Role.COST), Role.OF_NODES.stream()).toList();
    // The cost is a role too, since its column is guessed.
    return ColumnChoices.parse(
        "columns",
        text,
        roles,
        Attribute.OF_LINKS.stream().filter(each -> !each.equals(Attribute.LINK_COST)).toList());
  }

  public static ColumnChoices nodeColumns(String text) {
    return ColumnChoices.parse("nodeColumns", text, Role.OF_NODES, Attribute.OF_NODES);
  }
}
