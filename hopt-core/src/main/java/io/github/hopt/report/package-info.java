/**
 * Everything that is written for people: tables, Markdown, HTML, LaTeX, charts and pictures of
 * trees. It decides nothing and solves nothing. Uses {@code problem} and {@code experiment}.
 *
 * <p>Only {@link io.github.hopt.report.TreePicture} is meant for users, and the other types are
 * deprecated. The work is done in the packages under {@code internal}.
 */
@NullMarked
package io.github.hopt.report;

import org.jspecify.annotations.NullMarked;
