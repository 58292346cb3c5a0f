package io.github.hopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonLinksTest extends Planning {
  @Test
  void eachTreeHasItsLinksWithNamesAsTextAndAllDigits() throws IOException {
    write("odd.csv", "from,to,cost", "007,=SUM(1),0.123456789012", "=SUM(1),\"a, b\",2");

    List<JsonObject> rows =
        hopt("solve odd.csv --root 007 --hops 1,2 --json-links").exitsWith(0).list("rows");

    assertThat(rows.get(0).get("links").isJsonNull()).as("without a tree").isTrue();
    assertThat(rows.get(1).get("roots")).hasToString("[\"007\"]");
    assertThat(rows.get(1).get("links"))
        .isEqualTo(
            JsonParser.parseString(
                """
                [{"parent": "007", "child": "=SUM(1)", "cost": 0.123456789012, "depth": 1,
                  "length": 0.123456789012, "distance": 0.123456789012, "root": "007", "load": 2},
                 {"parent": "=SUM(1)", "child": "a, b", "cost": 2, "depth": 2,
                  "length": 2, "distance": 2.123456789012, "root": "007", "load": 1}]"""));
  }

  @Test
  void aRootIsNoLinkAndIsListedAlsoWithoutOne() {
    JsonObject row =
        hopt("solve points.csv --roots R,A --terminals B --json --json-links")
            .exitsWith(0)
            .list("rows")
            .get(0);

    assertThat(row.get("roots")).hasToString("[\"R\",\"A\"]");
    assertThat(row.getAsJsonArray("links"))
        .singleElement()
        .asString()
        .startsWith("{\"parent\":\"A\",\"child\":\"B\",\"cost\":5,");
  }

  @Test
  void plainJsonStaysSmallAndAUsageErrorIsJsonToo() {
    assertThat(solve("net.csv").list("rows").get(0).get("links").isJsonNull()).isTrue();
    assertThat(
            hopt("solve net.csv --json-links --hopz 3")
                .exitsWith(2)
                .json()
                .get("status")
                .getAsString())
        .isEqualTo("bad_input");
  }
}
