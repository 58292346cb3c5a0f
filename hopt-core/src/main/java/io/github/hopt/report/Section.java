package io.github.hopt.report;

import java.util.List;

/**
 * One topic, which {@code summary.md} and {@code report.html} both show.
 *
 * @param paragraphs plain text
 * @param figures charts as HTML, which only the latter can show
 */
record Section(String title, List<String> paragraphs, List<String> figures, List<Table> tables) {}
