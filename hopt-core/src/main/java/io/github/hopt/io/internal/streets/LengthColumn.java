package io.github.hopt.io.internal.streets;

import io.github.hopt.io.internal.columns.LinkValues;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.map.Ground;
import io.github.hopt.io.internal.map.LengthUnit;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.network.ReadSettings;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Remedy;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Brings the lengths that a file gives into the unit in which the map is measured. */
public final class LengthColumn {
  private static final Pattern HEADING =
      Pattern.compile(
          "len(gth|g)?|la?enge|lange|longueur|dist(an[zc]\\w*)?|entfernung|km|miles?|met(er|re)s?");

  // A line may be longer than it is drawn, but hardly shorter.
  private static final double LEAST_RATIO = 0.9;
  private static final double MOST_RATIO = 2;

  // The lengths in a distorted layer are distorted too, unless they are right.
  private static final double ROUNDING = 0.01;

  private final NamedNetwork network;
  private final Ground ground;

  private LengthColumn(NamedNetwork network) {
    this.network = network;
    this.ground = network.ground();
  }

  /**
   * Lines alone keep the file's unit, unless the user names one or the file's may be distorted.
   *
   * @param connects whether links will be added that are measured on the map
   */
  public static void convert(NamedNetwork network, ReadSettings settings, boolean connects) {
    LengthColumn column = new LengthColumn(network);
    String heading = network.costHeading();
    boolean isLength =
        Role.words(heading).stream().anyMatch(HEADING.asMatchPredicate())
            || settings.columns.says("length", heading);
    boolean paid = !heading.isEmpty() && settings.rate.isEmpty() && settings.sameCost().isEmpty();
    if (connects || settings.unit.isPresent() || column.ground.isDistorted()) {
      column.lengths(connects);
      if (paid && isLength) {
        column.costs(heading, settings);
      }
    }
    if (connects
        && settings.siteRate.isEmpty()
        && settings.rate.isEmpty()
        && (settings.hasRates() || (paid && !isLength))) {
      network
          .file()
          .warn(
              "The lines have costs of their own, but a connection to them costs its length, in %s. To price it, give %s.",
              column.ground.unitName(), Remedy.of("siteRate"));
    }
  }

  private void costs(String heading, ReadSettings settings) {
    OptionalDouble factor = factor(LinkValues::cost);
    if (factor.isEmpty() && settings.columns.has(Role.COST)) {
      network
          .file()
          .warn(
              "%s fits the lines' lengths in no unit, and is taken as it is. What is measured on the map is in %s.",
              Names.quote(heading), ground.unitName());
      return;
    }
    double by = factor.orElse(LinkValues.NO_COST);
    if (factor.isEmpty()) {
      network
          .file()
          .warn(
              "%s does not fit the lines' lengths on the ground, so they are measured. To take it as it is, give %s",
              Names.quote(heading), settings.columns.offer("cost=" + heading));
    } else if (by != 1) {
      network.served(Names.quote(heading) + " is converted to " + ground.unitName() + ".");
    }
    network.unit(ground.lengthUnit().map(LengthUnit::name).orElse(""));
    network.lines.replaceAll(
        line -> {
          LinkValues old = line.values();
          return line.with(
              new LinkValues(
                  old.line(),
                  Double.isInfinite(old.cost()) ? old.cost() : old.cost() * by,
                  Double.isInfinite(old.reverseCost()) ? old.reverseCost() : old.reverseCost() * by,
                  old.attributes()));
        });
  }

  private void lengths(boolean connects) {
    OptionalDouble factor =
        factor(values -> values.attributes().getOrDefault(Attribute.LENGTH, Double.NaN));
    if (factor.isEmpty() && connects) {
      network
          .file()
          .warn(
              "The role 'length' fits the lines' lengths in no unit, and is taken as it is. Connections are measured in %s.",
              ground.unitName());
    } else if (factor.orElse(1) != 1) {
      network.lines.replaceAll(
          line -> {
            LinkValues old = line.values();
            Map<Attribute, Double> attributes = new HashMap<>(old.attributes());
            attributes.computeIfPresent(
                Attribute.LENGTH, (role, length) -> length * factor.orElseThrow());
            return line.with(new LinkValues(old.line(), old.cost(), old.reverseCost(), attributes));
          });
    }
  }

  /**
   * What turns the column's unit into the map's, judged by the median line; empty if no unit fits.
   */
  private OptionalDouble factor(ToDoubleFunction<LinkValues> column) {
    double[] ratios =
        network.lines.stream()
            .filter(line -> column.applyAsDouble(line.values()) > 0)
            .mapToDouble(line -> column.applyAsDouble(line.values()) / line.length(ground))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (ratios.length == 0) {
      return OptionalDouble.of(1);
    }
    double ratio = ratios[ratios.length / 2];
    return DoubleStream.concat(
            DoubleStream.of(1),
            LengthUnit.ALL.stream().mapToDouble(unit -> unit.metres() / ground.metres()))
        .map(factor -> Math.abs(factor - 1) < 1e-5 ? 1 : factor)
        .filter(
            factor ->
                ground.isDistorted()
                    ? Math.abs(ratio * factor - 1) <= ROUNDING
                    : ratio * factor >= LEAST_RATIO && ratio * factor <= MOST_RATIO)
        .min();
  }
}
