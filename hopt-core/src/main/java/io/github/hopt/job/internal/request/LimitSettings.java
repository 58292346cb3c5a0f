package io.github.hopt.job.internal.request;

import io.github.hopt.experiment.Option;
import io.github.hopt.io.Network;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.internal.rule.LimitWords;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The limits besides the hops, each with one value or a list of them. */
public final class LimitSettings {
  private static final int MOST_NETWORKS = 10_000;

  private final Map<Limit, List<Double>> values = new LinkedHashMap<>();
  private final List<Option> lists = new ArrayList<>();

  /** Refuses a value that will not do, before any file is read. */
  public LimitSettings(JobSettings settings) {
    for (Limit limit : LimitWords.FURTHER) {
      Option option = settings.get(Setting.valueOf(limit.name().toUpperCase(Locale.ROOT)));
      if (option.isSet()) {
        List<Double> listed =
            option.list().stream()
                .flatMap(entry -> parse(limit, option, entry))
                .distinct()
                .sorted(LimitWords.tightestFirst(limit))
                .toList();
        values.put(limit, listed);
        if (listed.size() > 1) {
          lists.add(option);
        }
        if (values.values().stream().mapToLong(List::size).reduce(1, Math::multiplyExact)
            > MOST_NETWORKS) {
          throw option.wrong("Give at most " + MOST_NETWORKS + " values.");
        }
      }
    }
  }

  /** The settings that have several values, that of the hops included. */
  List<Option> lists(Option hops) {
    return Stream.concat(
            Stream.of(hops).filter(option -> option.hopLimits().size() > 1), lists.stream())
        .toList();
  }

  /** The network under each choice of the values, the tightest first. */
  public List<Network> applyTo(Network network) {
    List<Network> networks = List.of(network);
    for (Map.Entry<Limit, List<Double>> limit : values.entrySet()) {
      networks =
          networks.stream()
              .flatMap(
                  each ->
                      limit.getValue().stream().map(value -> each.withLimit(limit.getKey(), value)))
              .toList();
    }
    return networks;
  }

  private static Stream<Double> parse(Limit limit, Option option, String entry) {
    if (limit.equals(Limit.MIN_AVAILABILITY)) {
      double share = Numbers.share(entry, Numbers::parse);
      if (!Attribute.AVAILABILITY.accepts(share)) {
        throw option.wrong("Give a share from 0 to 1 or a percentage, such as 0.9995 or 99.95%.");
      }
      return Stream.of(share + 0.0);
    }
    if (limit.equals(Limit.MAX_DEGREE) || entry.contains("..")) {
      return new Option(option.name(), entry).hopLimits().stream().map(Integer::doubleValue);
    }
    double amount = Numbers.parse(entry);
    if (!Numbers.isAmount(amount)) {
      throw option.wrong("Give numbers from 0 to 10^15, written like 2.5 and without a unit.");
    }
    return Stream.of(amount + 0.0);
  }
}
