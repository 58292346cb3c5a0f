package io.github.hopt.io.internal.network;

import io.github.hopt.io.internal.columns.ColumnChoices;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** The values of {@code ReadOptions}. Only a copy that is being made is ever changed. */
public final class ReadSettings {
  /** Leaves everything to the file. */
  public static final ReadSettings NONE = new ReadSettings();

  public ColumnChoices columns = ColumnChoices.NONE;

  /** Empty for the first with data. */
  public String sheet = "";

  public OptionalDouble range = OptionalDouble.empty();
  public OptionalDouble linkCost = OptionalDouble.empty();
  public Optional<Path> nodes = Optional.empty();

  /** If empty, the format decides. */
  public Optional<Boolean> directed = Optional.empty();

  public Optional<Boolean> skipsUnreachable = Optional.empty();

  private ReadSettings() {}

  public ReadSettings with(Consumer<ReadSettings> change) {
    ReadSettings copy = new ReadSettings();
    copy.columns = columns;
    copy.sheet = sheet;
    copy.range = range;
    copy.linkCost = linkCost;
    copy.nodes = nodes;
    copy.directed = directed;
    copy.skipsUnreachable = skipsUnreachable;
    change.accept(copy);
    return copy;
  }

  public ReadSettings choosing(ColumnChoices others) {
    return with(copy -> copy.columns = others);
  }
}
