package io.github.hopt.problem.internal.rule;

import java.util.List;
import java.util.Optional;

/**
 * Why no tree exists.
 *
 * @param nodes those that the message blames; empty if it is the network as a whole
 */
public record Obstacle(List<Integer> nodes, String message) {
  static Optional<Obstacle> of(List<Integer> nodes, String message) {
    return Optional.of(new Obstacle(nodes, message));
  }
}
