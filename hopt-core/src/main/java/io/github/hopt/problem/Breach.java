package io.github.hopt.problem;

import java.util.List;

/**
 * One place at which a {@link Design} breaks a rule.
 *
 * @param rule the {@linkplain Limit#name name of a limit}, or {@code root}, {@code reach}, {@code
 *     cycle}, {@code link}, {@code status}, {@code relay} or {@code diameter}
 * @param nodes the node that breaks it, or the two of a link; empty if it is the whole design
 * @param message what is wrong, with the figures, as a part of a sentence
 */
public record Breach(String rule, List<Integer> nodes, String message) {}
