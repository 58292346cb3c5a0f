package io.github.hopt.benchmarks;

import io.github.hopt.Hopt;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One row of the benchmark of gaps, with the best value that others have published for it. */
record GapProblem(String name, Supplier<Instance> instance, OptionalDouble best) {
  private static final Pattern GENERATED = Pattern.compile("(sites|radio|streets)-(\\d{1,7})");
  private static final Pattern LAST_LIMIT =
      Pattern.compile("(.+):(|length=|degree=|capacity=)(\\d{1,7}(?:\\.\\d+)?)");

  /** A network and its limits, as in {@code sites-2000:6:degree=8}. */
  static GapProblem parse(String text, long seed) {
    return new GapProblem(
        text.replaceFirst(":\\d+(?=:|$)", ""),
        () -> limited(text, new Random(seed)),
        OptionalDouble.empty());
  }

  private static Instance limited(String text, Random random) {
    Matcher limit = LAST_LIMIT.matcher(text);
    if (!limit.matches()) {
      return GeneratedShapes.NAMES.contains(text)
          ? GeneratedShapes.of(text, random)
          : GeneratedNetworks.tightest(network(text, random));
    }
    Instance rest = limited(limit.group(1), random);
    double value = Double.parseDouble(limit.group(3));
    return switch (limit.group(2)) {
      case "length=" -> {
        Instance free = rest.with(Limit.HOPS, Limit.HOPS.none());
        yield free.with(Limit.MAX_LENGTH, value * free.tightest(Limit.MAX_LENGTH).orElseThrow());
      }
      case "degree=" -> rest.with(Limit.MAX_DEGREE, value);
      case "capacity=" -> rest.with(Limit.CAPACITY, value);
      default -> rest.with(Limit.HOPS, value);
    };
  }

  private static Instance network(String name, Random random) {
    Matcher generated = GENERATED.matcher(name);
    if (!generated.matches()) {
      return unlimited(Path.of(name));
    }
    int count = Integer.parseInt(generated.group(2));
    return switch (generated.group(1)) {
      case "sites" -> GeneratedNetworks.sites(count, random);
      case "radio" -> GeneratedNetworks.radio(count, random);
      default -> GeneratedNetworks.streets(count, random);
    };
  }

  static Instance unlimited(Path file) {
    return Hopt.read(file).instance(1).with(Limit.HOPS, Limit.HOPS.none());
  }
}
