package io.github.hopt.problem;

/**
 * Where a node is drawn.
 *
 * @param x grows to the right
 * @param y grows upwards
 */
public record Point(double x, double y) {}
