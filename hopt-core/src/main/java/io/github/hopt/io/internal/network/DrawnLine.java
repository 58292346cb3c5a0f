package io.github.hopt.io.internal.network;

import io.github.hopt.io.internal.columns.LinkValues;
import io.github.hopt.io.internal.map.Ground;
import io.github.hopt.io.internal.map.Polyline;
import io.github.hopt.io.internal.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A line of the input, before it is cut into links.
 *
 * @param ends the names of its two ends, of which either may be blank; or none
 * @param twoWay whether it leads both ways even where links are directed
 */
public record DrawnLine(
    List<Polyline> parts,
    LinkValues values,
    List<String> ends,
    boolean twoWay,
    Map<String, ?> properties) {
  private static final Pattern LEVEL = Pattern.compile("[-+]?\\d(\\.0*)?");
  private static final Pattern NO =
      Pattern.compile("(?i)|no?|f(alse)?|0(\\.0*)?|null|nan|none|building_passage");

  public DrawnLine(List<Polyline> parts, LinkValues values) {
    this(parts, values, List.of(), false, Map.of());
  }

  public DrawnLine with(LinkValues others) {
    return new DrawnLine(parts, others, ends, twoWay, properties);
  }

  /** 0 on the ground, more on a bridge and less in a tunnel. */
  public int level() {
    int level = 0;
    for (Map.Entry<String, ?> property : properties.entrySet()) {
      String key = property.getKey();
      if (key.equalsIgnoreCase("layer")) {
        String value = property.getValue().toString().strip();
        if (LEVEL.matcher(value).matches() && Numbers.parse(value) != 0) {
          return (int) Numbers.parse(value);
        }
      } else if ((key.equalsIgnoreCase("bridge") || key.equalsIgnoreCase("tunnel"))
          && !NO.matcher(property.getValue().toString().strip()).matches()) {
        level = key.equalsIgnoreCase("bridge") ? 1 : -1;
      }
    }
    return level;
  }

  public double length(Ground ground) {
    return parts.stream().mapToDouble(part -> ground.length(part.points())).sum();
  }
}
