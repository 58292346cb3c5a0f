/**
 * Everything that is written for people: tables, Markdown, HTML, LaTeX, charts and pictures of
 * trees. It decides nothing and solves nothing. Uses {@code problem} and {@code experiment}.
 */
@NullMarked
package io.github.hopt.report;

import org.jspecify.annotations.NullMarked;
