package io.github.hopt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.io.internal.catalogue.Bundled;
import io.github.hopt.problem.Problem;
import io.github.hopt.testing.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogueTest {
  @TempDir Path folder;

  @Test
  void withoutOriginalsTheTwelveAreGeneratedAndNotComparedWithThePaper() {
    List<Network> networks = catalogue().resolve(List.of());

    assertThat(networks).extracting(Network::name).isEqualTo(Catalogue.PAPER_GRAPHS);
    assertThat(networks).extracting(Network::source).containsOnly(Source.GENERATED);
    assertThat(networks).allMatch(network -> network.publishedAs(Problem.HMSTP).isEmpty());
  }

  @Test
  void namesFilesAndFoldersGiveEachGraphOnce() throws IOException {
    write("my nets/links.csv", Samples.EDGES);
    write("my nets/README.md", "Our networks");
    write("my nets/.DS_Store", "\1\2");
    write("two.txt", "a\n1\n0 4\n4 0\nb\n1\n0 5\n5 0\n");
    write("originals/Ring.stp", Samples.STP);
    List<Network> networks =
        catalogue()
            .resolve(
                List.of(
                    "te20",
                    "TE20",
                    "tc7-seed3",
                    "my nets",
                    "two.txt",
                    "ring",
                    "my nets/links.csv"));

    assertThat(networks)
        .extracting(Network::name)
        .containsExactly("TE20", "TC7-seed3", "links", "a", "b", "Ring");
    assertThat(networks.get(1).graph().digest())
        .isEqualTo(Generator.generate(Generator.Kind.TC, 7, 3).graph().digest());
  }

  @Test
  void anUnknownNameGetsTheValidOnes() {
    assertThatThrownBy(() -> catalogue().load("TX40"))
        .hasMessageContainingAll("'TX40'", "Did you mean TC40?", "TC20", "TR80");
    assertThatThrownBy(() -> catalogue().load("tc80-2")).hasMessageContaining("the goal 'fetch'");
    assertThatThrownBy(() -> catalogue().load("link.csv")).hasMessageContaining("does not exist");
  }

  @Test
  void twoGraphsOfOneNameAreRefused() throws IOException {
    write("nets/a.csv", Samples.EDGES);
    write("nets/A.stp", Samples.STP);

    assertThatThrownBy(() -> catalogue().resolve(List.of("nets")))
        .hasMessageContainingAll("a.csv", "A.stp");
  }

  @Test
  void aFileNamedAfterAGraphReplacesItButIsNoOriginalIfItsCostsSayOtherwise() throws IOException {
    String ones = "20\n" + "1 ".repeat(21 * 21);
    write("originals/TR20.dat", ones);
    write("originals/te20.dat", ones);
    write("originals/TR40.dat", ones);
    Files.write(folder.resolve("originals/TC20.dat"), Bundled.bytes("generated/TC20.txt"));
    List<Network> networks = catalogue().resolve(List.of("TR20", "TE20", "TR40", "TC20"));

    assertThat(networks)
        .extracting(Network::source)
        .containsExactly(Source.ORIGINAL, Source.FILE, Source.FILE, Source.GENERATED);
    assertThat(networks)
        .extracting(network -> network.publishedAs(Problem.HSTP).orElse("none"))
        .containsExactly("TR20", "none", "none", "none");
    assertThat(networks.get(1).warnings().toString()).contains("other costs than the original");
  }

  @Test
  void sevenOriginalsReplaceTheirNamesakes() {
    Catalogue catalogue = new Catalogue(ReferenceData.path("or-library"), folder);

    assertThat(catalogue.resolve(List.of()))
        .filteredOn(network -> network.source() == Source.ORIGINAL)
        .extracting(network -> network.publishedAs(Problem.HSTP).orElseThrow())
        .containsExactly("TC40", "TC60", "TC80", "TE20", "TE40", "TE60", "TE80");
    assertThat(catalogue.resolve(List.of("TC80-2", "te160-1")))
        .extracting(Network::source)
        .containsOnly(Source.ORIGINAL);
  }

  @Test
  void anOriginalIsRecognisedInAnotherEditionAndUnderAnyName() throws IOException {
    Path file = Files.copy(ReferenceData.path("formats/matrix/te80-1.dat"), folder.resolve("x.y"));
    Network network = NetworkReader.read(file);

    assertThat(network.source()).isEqualTo(Source.ORIGINAL);
    assertThat(network.publishedAs(Problem.HMSTP)).contains("TE80");
    assertThat(network.withRoot("1").publishedAs(Problem.HMSTP)).isEmpty();
    assertThat(network.withTerminals(List.of("81", "2")).publishedAs(Problem.HSTP)).isEmpty();
  }

  private Catalogue catalogue() {
    return new Catalogue(Path.of("originals"), folder);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }
}
