package io.github.hopt.io.internal.map;

import io.github.hopt.io.internal.text.Numbers;
import java.util.List;
import java.util.Optional;

/**
 * A unit of length.
 *
 * @param metres how many of them it has
 */
public record LengthUnit(String name, double metres) {
  public static final LengthUnit METRE = new LengthUnit("m", 1);
  public static final LengthUnit KILOMETRE = new LengthUnit("km", 1000);

  /** Those that users may name. */
  public static final List<LengthUnit> ALL =
      List.of(METRE, KILOMETRE, new LengthUnit("ft", 0.3048), new LengthUnit("mi", 1609.344));

  public static Optional<LengthUnit> named(String name) {
    return ALL.stream().filter(unit -> unit.name.equalsIgnoreCase(name.strip())).findFirst();
  }

  /** The unit of this size. The US survey foot goes by "ft" too. */
  public static LengthUnit of(double metres) {
    return new LengthUnit(
        ALL.stream()
            .filter(unit -> Math.abs(unit.metres / metres - 1) < 1e-5)
            .map(LengthUnit::name)
            .findFirst()
            .orElse("units of " + Numbers.plain(metres) + " m"),
        metres);
  }
}
