package io.github.hopt.io.internal.format.tables;

import static io.github.hopt.io.Samples.TRIANGLE;
import static io.github.hopt.io.Samples.assertRefused;
import static io.github.hopt.io.Samples.edges;
import static io.github.hopt.io.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.hopt.problem.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Variations of each kind of table that invites a misreading. */
class TableKindsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "L1,A,B,4\nL2,B,C,3\nL3,A,C,9",
        "1 A B 4\n2 B C 3\n3 A C 9",
        "Leitung;Anfang;Ende;Länge\nL1;A;B;4\nL2;C;B;3\nL3;A;C;9",
        "from,to,cost type,km\nA,B,x,4\nB,C,y,3\nA,C,z,9",
        "from,to,weight limit,length\nA,B,40,4\nB,C,40,3\nA,C,7,9",
        "from,to,Cost centre no,km\nA,B,4711,4\nB,C,4711,3\nA,C,4712,9",
        "from,to,2025\nA,B,4\nB,C,3\nA,C,9",
        "from,to,length,unit\nA,B,4,km\nB,C,3,KM\nA,C,9,km",
        "from,to,length,unit\nA,B,4,Sales\nB,C,3,Works\nA,C,9,Sales",
        "from,to,cost\nA,B,4\nB,C,3\nA,C,9\nC,#REF!,1\nA,-,0\nB,,\nC,NA,NA\nA,B,inf",
        "3 3\nA B 4\nB C 3\nA C 9",
        "3,A,B,C\nA,0,4,9\nB,4,0,3\nC,9,3,0",
        ",B,C\nA,4,9\nB,,3"
      })
  void theTriangle(String text) {
    assertThat(edges(text)).isEqualTo(TRIANGLE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4\n3\n0 1 4\n1 2 3\n2 3 5",
        "4\n0 1 4\n1 2 3\n2 3 5",
        "4 3\n0 1 4\n1 2 3\n2 3 5",
        "4,3\n0,1,4\n1,2,3\n2,3,5",
        "4 4 3\n0 1 4\n1 2 3\n2 3 5",
        "from,to,cost\n0,1.0,4\n1,2.0,3\n2,3.0,5",
        "0.000e+00 1.000e+00 4.000e+00\n1.000e+00 2.000e+00 3.000e+00\n2.000e+00 3.000e+00 5.000e+00",
        "No,A,B,km\n1,0,1,4\n2,1,2,3\n3,2,3,5"
      })
  void aPathNumberedFromZero(String text) {
    assertThat(edges(text)).containsExactly("0-1 4", "1-2 3", "2-3 5");
  }

  @Test
  void aHeaderOfNumbersIsNoLinkIfItWouldTouchNoOther() {
    assertThat(edges("0,1,2\n10,20,4\n20,30,3")).containsExactly("10-20 4", "20-30 3");
  }

  @Test
  void namesAboveAMatrixMayLookLikeTheEndsOfLinks() {
    assertThat(edges("Site A,Site B,Site C\n0,4,9\n4,0,3\n9,3,0"))
        .containsExactly("Site A-Site B 4", "Site A-Site C 9", "Site B-Site C 3");
    assertThat(edges("from,to,cost\n0,1,2\n1,0,3\n2,3,0")).containsExactly("0-1 2", "2-3 0");
  }

  @Test
  void numbersMayNameOnlyTheRowsOrOnlyTheColumnsOfAMatrix() {
    assertThat(edges("10 20 30\n0 4 9\n4 0 3\n9 3 0"))
        .containsExactly("10-20 4", "10-30 9", "20-30 3");
    assertThat(edges("10,0,4,NA,NA\n20,4,0,3,NA\n30,NA,3,0,5\n40,NA,NA,5,0"))
        .containsExactly("10-20 4", "20-30 3", "30-40 5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",A,B,C\nA,0,1,0\nB,1,0,1\nC,0,1,0",
        ",A,B,C\nA,0.0,1.0,0.0\nB,1.0,0.0,1.0\nC,0.0,1.0,0.0",
        ",A,B,C\nA,False,True,False\nB,True,False,True\nC,False,True,False",
        ",source,target\n0,A,B\n1,B,C",
        "A B\nB C",
        "A B {}\nB C {}",
        "3 2\nA B\nB C",
        "# FromNodeId\tToNodeId\nA\tB\nB\tC"
      })
  void linksWithoutCostsCostOne(String text) {
    assertThat(edges(text)).containsExactly("A-B 1", "B-C 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x1,y1,x2,y2",
        "x,y,xend,yend",
        "startx,starty,endx,endy",
        "xa,ya,xb,yb",
        "From X,From Y,To X,To Y"
      })
  void linksBetweenCoordinatesCostTheirLength(String header) {
    assertThat(edges(header + "\n0,0,3,4\n3,4,3,8")).containsExactly("0 0-3 4 5", "3 4-3 8 4");
  }

  @Test
  void heightsAreNeitherNodesNorCosts() {
    assertThat(edges("Start X,Start Y,Start Z,End X,End Y,End Z\n0,0,7,3,4,7"))
        .containsExactly("0 0-3 4 5");
  }

  /** Two places on the equator, one degree to each side of Greenwich. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,lat,lon\nA,0°N,1°W\nB,0°N,1°E", "name,lat,lon\nA,N 0,W 1\nB,S 0,E 1",
            "name;lat;lon\nA;0°0′0″N;1°0′0″W\nB;0°0′0″N;1°0′0″E",
        "name,lat,NS,lon,EW\nA,0,N,1,W\nB,0,S,1,E", "name,latlon\nA,\"0.0, -1.0\"\nB,\"0.0, 1.0\"",
            "name,lon_lat\nA,-1 0\nB,1 0",
        "WKT,name\n\"POINT (-1 0)\",A\n\"POINT (1 0)\",B",
            "WKT,name\n\"POINT (-1 0)\",\n\"POINT (1 0)\",",
            "id,geom\n1,SRID=4326;POINT Z(-1 0 5)\n2,SRID=4326;POINT Z(1 0 9)",
        "NAME,INTPTLAT,INTPTLONG\nA,0,-1\nB,0,+1", "name,lat,lon\nA,0,-1\nA,0,1",
            "name,lat,lon\n,0,-1\nB,0,1"
      })
  void placesOnTheGlobe(String text) {
    Graph graph = read(text).graph();

    assertThat(graph.nodeCount()).isEqualTo(2);
    assertThat(graph.cost(0, 1)).isCloseTo(Math.toRadians(2) * 6371.0088, within(1e-9));
  }

  @Test
  void degreesUnderXAndYStayInThePlaneUntilTheUserSays() {
    String text = "name,POINT_X,POINT_Y\nA,10.5,60\nB,10.5,61";

    assertThat(edges(text)).containsExactly("A-B 1");
    assertThat(read(text).warnings())
        .singleElement()
        .asString()
        .endsWith("columns(\"lon=POINT_X,lat=POINT_Y\")");
    assertThat(read(text, "lon=POINT_X,lat=POINT_Y").graph().cost(0, 1))
        .isCloseTo(Math.toRadians(1) * 6371.0088, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,length,UoM\nA,B,400,Meters\nB,C,3,Kilometers",
        "from,to,length,unit\nA,B,400,m\nB,C,3,kms",
        "from,to,cost,ccy\nA,B,4,EUR\nB,C,3,JPY",
        "A,B,800,m\nB,C,1.2,km"
      })
  void mixedUnitsAreRefused(String text) {
    assertRefused(text, "to one unit", "columns(\"cost=");
  }

  @Test
  void aNumberThatIsSplitInTwoIsMentioned() {
    assertThat(read("from,to,cost,note\nA,B,1,200,\nB,C,950,x").warnings())
        .singleElement()
        .asString()
        .contains("line 2", "'1,200'");
  }

  @Test
  void aMissingFirstCostMakesNoMatrix() {
    assertRefused("from,to,cost\n1,2,\n2,3,1\n3,4,2", "line 2", "cost in column 3 is missing");
  }
}
