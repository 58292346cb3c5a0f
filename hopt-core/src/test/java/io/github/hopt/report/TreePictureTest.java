package io.github.hopt.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.exact.ExactSolver;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Tree;
import io.github.hopt.testing.RandomVariants;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class TreePictureTest {
  @Test
  void aSingleNodeIsDrawnWithOrWithoutCoordinates() throws Exception {
    for (IntFunction<Point> place :
        List.<IntFunction<Point>>of(node -> null, node -> new Point(3, 4))) {
      Element tree = drawn(spanning(names(1), node -> 0, place));
      assertThat(markers(tree, "root")).hasSize(1);
      assertThat(shownNames(tree)).containsExactly("n0");
    }
  }

  @Test
  void eachRoleHasItsOwnShape() throws Exception {
    GraphBuilder builder = Graph.builder().numberedNodes(5).edge(0, 1, 1).edge(1, 2, 2.50000001);
    IntStream.range(0, 5).forEach(node -> builder.position(node, new Point(node, node % 2)));
    Instance instance = Instance.budgeted(builder.build(), 0, new double[] {0, 0, 7, 9, 0}, 4, 2);
    Tree tree = Tree.checked(instance, new int[] {-1, 0, 1, -1, -1});

    List<String> outlines = new ArrayList<>();
    for (String role : List.of("root", "relay", "wanted", "missed", "unused")) {
      List<Element> markers = markers(drawn(tree), role);
      assertThat(markers).as(role).hasSize(1);
      outlines.add(markers.get(0).getAttribute("d").replaceFirst("^M[^m]*", ""));
    }
    assertThat(outlines).doesNotHaveDuplicates();
    assertThat(TreePicture.svg(tree, "net"))
        .contains(
            "net: tree within a budget of 4, hop limit 2",
            "Revenue 7, spent 3.5 of 4; 3 of 5 nodes; depth 2");
  }

  @Test
  void coordinatesKeepTheirProportionsWithNorthUp() throws Exception {
    List<Point> points = List.of(new Point(0, 0), new Point(2e300, 0), new Point(0, 1e300));
    Element tree = drawn(spanning(names(3), node -> 0, points::get));
    assertThat(place(markers(tree, "root").get(0))).containsExactly(0, 320);
    assertThat(markers(tree, "wanted").stream().map(TreePictureTest::place))
        .containsExactlyInAnyOrder(new double[] {640, 320}, new double[] {0, 0});
  }

  @Test
  void namesStayText() throws Exception {
    List<String> names = List.of("<script>", "a&b\"]]>", "bell\007\n", "x".repeat(500) + "end");
    for (IntFunction<Point> place :
        List.<IntFunction<Point>>of(node -> null, node -> new Point(0, node))) {
      assertThat(shownNames(drawn(spanning(names, node -> 0, place))))
          .containsExactlyInAnyOrder(
              "<script>", "a&b\"]]>", "bell\\u0007\\n", "xxxxxxxxxxxxxx…xxxxxxxxxxend");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 300, 3000})
  void namesOnAMapNeverOverlapAndNearlyAllFit(int nodeCount) throws Exception {
    SplittableRandom random = new SplittableRandom(nodeCount);
    Tree tree =
        spanning(
            names(nodeCount),
            random::nextInt,
            node -> new Point(random.nextDouble(), random.nextDouble()));
    List<Rectangle2D> boxes =
        elements(drawn(tree), "rect").stream().map(TreePictureTest::box).toList();

    assertThat(boxes.size()).isGreaterThan(nodeCount * 97 / 100);
    assertThat(boxes).allMatch(box -> boxes.stream().filter(box::intersects).count() == 1);
  }

  @Test
  void aCrowdedMapSaysHowManyNamesItLeftOut() throws Exception {
    Tree tree = spanning(names(30), node -> 0, node -> new Point(node == 0 ? 0 : 1, 0));
    int missing = 30 - shownNames(drawn(tree)).size();
    assertThat(TreePicture.svg(tree)).contains("No room for " + missing + " names");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 60, 2000})
  void byDepthEveryNodeIsNamedAndHasRoom(int nodeCount) throws Exception {
    SplittableRandom random = new SplittableRandom(nodeCount);
    for (IntUnaryOperator parent :
        List.<IntUnaryOperator>of(node -> 0, node -> node - 1, random::nextInt)) {
      Element tree = drawn(spanning(names(nodeCount), parent, node -> null));
      List<double[]> places = markers(tree, "wanted").stream().map(TreePictureTest::place).toList();
      double closest = Double.POSITIVE_INFINITY;
      for (int u = 0; u < places.size(); u++) {
        for (double[] v : places.subList(0, u)) {
          double dx = places.get(u)[0] - v[0];
          double dy = places.get(u)[1] - v[1];
          closest = Math.min(closest, Math.sqrt(dx * dx + dy * dy));
        }
      }
      assertThat(closest).isGreaterThan(13);
      assertThat(shownNames(tree).stream().sorted().toList())
          .isEqualTo(names(nodeCount).stream().sorted().toList());
    }
  }

  @Test
  void aForestShowsItsRootsArrowsAndLeftOutNodesAndSplitsItsValue() throws Exception {
    for (boolean placed : new boolean[] {false, true}) {
      GraphBuilder builder = Graph.builder().arc("a", "b", 1).arc("c", "d", 2).arc("d", "e", 50);
      IntStream.range(0, placed ? 5 : 0)
          .forEach(node -> builder.position(node, new Point(node, 0)));
      Instance instance =
          Instance.builder(builder.label(3, "Dale").build())
              .root(0)
              .rootCost(2, 20)
              .terminal(1)
              .nodeCost(3, 300)
              .prize(4, 4)
              .build(2);
      Tree tree = Tree.checked(instance, new int[] {-1, 0, -1, 2, -1}, List.of(2));

      assertThat(markers(drawn(tree), "root").stream().map(root -> root.getAttribute("d")))
          .hasSize(2)
          .doesNotHaveDuplicates();
      assertThat(markers(drawn(tree), "arrow"))
          .hasSize(2)
          .allMatch(arrow -> arrow.getAttribute("transform").endsWith("rotate(0)"));
      assertThat(markers(drawn(tree), "missed")).hasSize(1);
      assertThat(shownNames(drawn(tree))).containsExactlyInAnyOrder("a", "b", "c", "Dale", "e");
      assertThat(TreePicture.svg(tree))
          .contains(
              "Forest for the costs and prizes, hop limit 2",
              "Value 327; 4 of 5 nodes; 2 roots; depth 1",
              "Link costs 3 + Node costs 300 + Root costs 20 + Lost prizes 4");
    }
  }

  @Test
  void twoWayLinksHaveNoArrowsAndADiameterIsCalledD() throws Exception {
    Graph graph = Graph.builder().edge("a", "b", 1).edge("b", "c", 1).edge("c", "d", 1).build();
    Instance instance = Instance.builder(graph).spanning().diameter().build(4);
    Tree tree = Tree.checked(instance, new int[] {1, -1, 1, 2}, List.of(1));

    assertThat(markers(drawn(tree), "arrow")).isEmpty();
    assertThat(TreePicture.svg(tree))
        .contains("Tree to all nodes, diameter limit 4", "4 of 4 nodes; diameter 3");
  }

  @Test
  void everyMixOfVariantsIsDrawnWithEachOfItsNodes() throws Exception {
    for (int seed = 0; seed < 150; seed++) {
      Instance instance = RandomVariants.mixed(seed, 6);
      for (Tree tree :
          ExactSolver.solve(instance, Control.within(Duration.ofMinutes(1))).tree().stream()
              .toList()) {
        Element drawn = drawn(tree);
        assertThat(markers(drawn, "root")).as("seed %s", seed).hasSameSizeAs(tree.roots());
        assertThat(markers(drawn, "wanted").size() + markers(drawn, "relay").size())
            .isEqualTo(tree.links().size());
        assertThat(TreePicture.svg(tree)).doesNotContain("NaN", "Infinity");
      }
    }
  }

  @Test
  void aHundredThousandNodesKeepEveryLinkInFewElementsOnAScreenfulOrTwo() throws Exception {
    for (IntFunction<Point> place :
        List.<IntFunction<Point>>of(node -> null, node -> new Point(node % 317, node % 331))) {
      Element tree = drawn(spanning(names(100_000), node -> node / 2, place));

      assertThat(elements(tree, "*")).hasSizeLessThan(1000);
      assertThat(
              elements(tree, "path").stream()
                  .flatMapToInt(path -> path.getAttribute("d").chars())
                  .filter(letter -> letter == 'L')
                  .count())
          .isEqualTo(99_999);
      assertThat(Double.parseDouble(((Element) tree.getParentNode()).getAttribute("height")))
          .isLessThan(2000);
    }
  }

  private static List<String> names(int count) {
    return IntStream.range(0, count).mapToObj(node -> "n" + node).toList();
  }

  private static Tree spanning(
      List<String> names, IntUnaryOperator parentOf, IntFunction<Point> placeOf) {
    GraphBuilder builder = Graph.builder();
    int[] parents = new int[names.size()];
    for (String name : names) {
      int node = builder.node(name);
      parents[node] = node == 0 ? Tree.NONE : parentOf.applyAsInt(node);
      builder.edge(node, Math.max(0, parents[node]), 1);
      Point place = placeOf.apply(node);
      if (place != null) {
        builder.position(node, place);
      }
    }
    return Tree.checked(Instance.spanning(builder.build(), 0, names.size()), parents);
  }

  /** The tree without the title and the legend, as an XML parser sees it. */
  private static Element drawn(Tree tree) throws Exception {
    byte[] svg = TreePicture.svg(tree).getBytes(StandardCharsets.UTF_8);
    var parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    return elements(parser.parse(new ByteArrayInputStream(svg)).getDocumentElement(), "g").get(0);
  }

  private static List<Element> elements(Element parent, String tag) {
    NodeList found = parent.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(at -> (Element) found.item(at)).toList();
  }

  private static List<Element> markers(Element tree, String role) {
    return elements(tree, "path").stream()
        .filter(path -> path.getAttribute("class").equals(role))
        .toList();
  }

  private static List<String> shownNames(Element tree) {
    return elements(tree, "text").stream()
        .filter(text -> !text.getAttribute("class").equals("cost"))
        .map(Element::getTextContent)
        .toList();
  }

  private static double[] place(Element marker) {
    String[] parts = marker.getAttribute("d").split("[Mm,]", -1);
    return new double[] {Double.parseDouble(parts[1]), Double.parseDouble(parts[2])};
  }

  private static Rectangle2D box(Element rect) {
    double[] sides =
        List.of("x", "y", "width", "height").stream()
            .mapToDouble(name -> Double.parseDouble(rect.getAttribute(name)))
            .toArray();
    return new Rectangle2D.Double(sides[0], sides[1], sides[2], sides[3]);
  }
}
