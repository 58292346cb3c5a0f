package io.github.hopt.io.internal.catalogue;

import io.github.hopt.problem.Problem;
import org.apache.commons.csv.CSVRecord;

/** What a row in a table of known values answers. */
public record LookupKey(String network, Problem problem, int hops) {
  public static LookupKey of(CSVRecord row, String networkColumn) {
    return new LookupKey(
        row.get(networkColumn),
        Problem.valueOf(row.get("problem")),
        Integer.parseInt(row.get("hops")));
  }
}
