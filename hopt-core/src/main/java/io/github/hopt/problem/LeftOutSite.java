package io.github.hopt.problem;

/**
 * A site that was asked for, but that the trees need not reach.
 *
 * @param name as in the input
 * @param reason a few words for people, such as "no link"
 */
public record LeftOutSite(String name, String reason) {}
