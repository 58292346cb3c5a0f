package io.github.hopt;

import io.github.hopt.io.Network;
import io.github.hopt.io.NetworkReader;
import io.github.hopt.io.ReadOptions;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Remedy;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The network of a {@link Hopt}, and how to get it again when an option of reading changes. */
final class HoptInput {
  private static final Set<String> MENDING =
      Set.of(
          "columns",
          "nodeColumns",
          "sheet",
          "range",
          "unreachable",
          "links",
          "layer",
          "sitesLayer",
          "streets",
          "sites");

  private final Function<ReadOptions, Network> source;
  private final ReadOptions options;
  private final Supplier<Network> network;

  private HoptInput(
      Function<ReadOptions, Network> source, ReadOptions options, Supplier<Network> network) {
    this.source = source;
    this.options = options;
    this.network = network;
  }

  static HoptInput of(Network given) {
    return new HoptInput(options -> options.applyTo(given), ReadOptions.NONE, () -> given);
  }

  static HoptInput of(Path file, ReadOptions options) {
    return read(chosen -> NetworkReader.read(file, chosen), options);
  }

  /** An error that a setting can mend waits, since that setting may be the next call. */
  private static HoptInput read(Function<ReadOptions, Network> source, ReadOptions options) {
    try {
      Network read = source.apply(options);
      return new HoptInput(source, options, () -> read);
    } catch (HoptException open) {
      if (open.message().remedies().stream().map(Remedy::setting).noneMatch(MENDING::contains)) {
        throw open;
      }
      return new HoptInput(
          source,
          options,
          () -> {
            throw open;
          });
    }
  }

  Network network() {
    return network.get();
  }

  HoptInput changed(UnaryOperator<Network> change) {
    Network changed = change.apply(network());
    return new HoptInput(source.andThen(change), options, () -> changed);
  }

  HoptInput reread(UnaryOperator<ReadOptions> change) {
    return read(source, change.apply(options));
  }
}
