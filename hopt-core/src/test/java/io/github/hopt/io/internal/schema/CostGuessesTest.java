package io.github.hopt.io.internal.schema;

import static io.github.hopt.io.Samples.TRIANGLE;
import static io.github.hopt.io.Samples.arcs;
import static io.github.hopt.io.Samples.assertRefused;
import static io.github.hopt.io.Samples.edges;
import static io.github.hopt.io.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.io.Advice;
import io.github.hopt.io.Network;
import io.github.hopt.io.ReadOptions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which numbers are taken or offered as costs and coordinates, and which never are. */
class CostGuessesTest {
  private static final String LINE =
      "{\"crs\":\"EPSG:2056\",\"type\":\"Feature\",\"properties\":{%s},\"geometry\":{\"type\":\"LineString\",\"coordinates\":[[1000,0],[1003,4]]}}";

  private static List<String> offers(String text) {
    return Advice.settings(Advice.messages(text, ReadOptions.NONE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gid",
        "linkid",
        "osm_id",
        "layer",
        "survey_date",
        "YearBuilt",
        "maxweight",
        "cost_per_m"
      })
  void noIdLayerDateLimitOrRateIsOffered(String heading) {
    assertThat(offers(LINE.formatted("\"" + heading + "\":2,\"speed\":50,\"lengthm\":7")))
        .filteredOn(offer -> !offer.equals("rate=cost_per_m"))
        .containsExactly("cost=lengthm");
    assertThat(offers(LINE.formatted("\"" + heading + "\":2"))).isSubsetOf("rate=cost_per_m");
    assertThat(edges("from,to," + heading + ",toll\nA,B,2,7")).containsExactly("A-B 7");
  }

  @Test
  void datesShowInTheirDigits() {
    assertThat(edges("from,to,seen,toll\nA,B,20240501,7\nB,C,20231130,2"))
        .containsExactly("A-B 7", "B-C 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"cost_per_m", "costPerKm", "Price (EUR/m)", "Kosten je Meter", "cost per mile"})
  void aRateIsNoLinesWholeCost(String heading) {
    Network network = read(LINE.formatted("\"" + heading + "\":200"));
    assertThat(edges(network)).containsExactly("1000 0-1003 4 5");
    assertThat(network.warnings()).singleElement().asString().contains(heading, "is a rate");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cost per unit", "Cost per year", "copper_m", "max_cost"})
  void otherHeadingsStillGiveCosts(String heading) {
    assertThat(edges("from,to," + heading + "\nA,B,4")).containsExactly("A-B 4");
  }

  @Test
  void aColumnThatIsPassedOverIsNamed() {
    assertThat(read("from,to,layer\nA,B,4").warnings())
        .singleElement()
        .asString()
        .contains("'layer'");
  }

  @Test
  void degreesAreOfferedOnlyWhereTheyFitAndInTheirOrder() {
    assertThat(offers("101,120.5,31.2\n102,121.5,31.0")).contains("name=1,lon=2,lat=3");
    assertThat(offers("101,820.5,931.2\n102,821.5,931.0"))
        .isNotEmpty()
        .noneMatch(setting -> setting.contains("lat"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"LATDD,LONDD", "LatDeg,LongDeg", "declat,declon", "gpslatdd,gpslondd"})
  void gluedHeadingsAreDegrees(String headings) {
    assertThat(edges("site," + headings + "\nA,0,0\nB,0,1"))
        .isEqualTo(edges("site,lat,lon\nA,0,0\nB,0,1"));
  }

  @Test
  void xAndYBesideAWeightMayBeNodes() {
    String numbered = "x,y,weight\n1,2,4\n2,3,3\n1,3,9";
    assertThat(edges(numbered)).containsExactly("1-2 4", "1-3 9", "2-3 3");
    assertThat(offers(numbered)).containsExactly("x=x,y=y");
    assertThat(read(numbered, "x=x,y=y").graph().metric()).isPresent();
    assertThat(read(numbered, ReadOptions.NONE.range(9)).description().get(0)).contains("points");
    assertThat(edges("x,y,weight\nA,B,4\nB,C,3\nA,C,9")).isEqualTo(TRIANGLE);
    assertThat(offers("x,y,weight\n10,20,4\n20,30,3")).containsExactly("from=x,to=y");
    assertThat(offers("x,y,weight\n0.5,0,4\n2,3,3")).isEmpty();
  }

  @Test
  void aReverseCostIsThatOfTheOppositeLinkAndANegativeOneIsNone() {
    String text =
        "id,source,target,cost,reverse_cost\n1,1,2,4,5\n2,3,2,-1,2\n3,1,3,9,-1\n4,3,4,-1,-1";
    assertThat(arcs(text)).containsExactly("1>2 4", "1>3 9", "2>1 5", "2>3 2");
    assertThat(edges(text)).containsExactly("1-2 4", "1-3 9", "2-3 2");
    assertThat(read(text).warnings())
        .hasSize(2)
        .anyMatch(warning -> warning.contains("the way back"));
    assertThat(read(text, ReadOptions.NONE.directed(true).linkCost(1)).graph().arcCount())
        .isEqualTo(4);
    assertThat(read("source,target,cost,reverse_cost\n1,2,4,4").warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from;to;cost\nA;B;4;C;3",
        "A B 4\nB C 3 D 2\nA C 9",
        "from,to,cost\nA,B,4\nB,C,3,D"
      })
  void cellsBeyondTheTableAreNotDroppedInSilence(String text) {
    assertThat(read(text).warnings())
        .anyMatch(warning -> warning.matches(".*line [23]: The row has . cells.*ignored.*"));
  }

  @Test
  void moneyWithThreeDecimalsMayBeThousands() {
    assertThat(offers("from\tto\tcost\nA\tB\t$2.400\nB\tC\t$85")).containsExactly("decimal=comma");
  }

  @Test
  void theSumsOfNumberedNodesAreNoLink() {
    assertRefused("id,source,target,cost\n1,1,2,4\n2,2,3,3\nTotal,3,5,7", "line 4", "totals");
  }

  @Test
  void aTreesFileMayHaveBeenRearranged() {
    assertThat(edges("My tree\nDepth,Child,Parent,Cost\n0,'+1 2,,9\n1,B,'+1 2,4"))
        .containsExactly("+1 2-B 4");
  }
}
