package io.github.hopt.problem.internal.geometry;

import io.github.hopt.problem.Point;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A line or a point to be written to a map file.
 *
 * @param parts a line's pieces, or one list of one point; none if it has no place
 * @param properties texts, numbers, truth values or nulls
 */
public record Feature(List<List<Point>> parts, Map<String, @Nullable Object> properties) {
  public Feature moved(UnaryOperator<Point> move) {
    return new Feature(
        parts.stream().map(part -> part.stream().map(move).toList()).toList(), properties);
  }
}
