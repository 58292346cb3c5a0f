package io.github.hopt.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  @TempDir Path folder;

  @Test
  void aBadFileDoesNotStopTheOthersAndNamesakesKeepTheirExtensions() throws IOException {
    Files.writeString(folder.resolve("a.csv"), "from,to,cost\nA,B,-1\n");
    Files.writeString(folder.resolve("b.csv"), Samples.EDGES);
    Files.writeString(folder.resolve("b.stp"), Samples.STP);
    Files.writeString(folder.resolve("c.tsp"), Samples.TSPLIB);
    Batch batch = Batch.read(folder, Overrides.NONE);

    assertThat(batch.networks()).extracting(Network::name).containsExactly("b.csv", "b.stp", "c");
    assertThat(batch.failures()).singleElement().asString().contains("a.csv, line 2");
  }

  @Test
  void theRevenuesBesideTheNetworksAreNoNetwork() throws IOException {
    Files.writeString(folder.resolve("links.csv"), Samples.EDGES);
    Path revenues = Files.writeString(folder.resolve("revenues.csv"), "Bern,5\n");
    Batch batch = Batch.read(folder, new Overrides("", "", revenues.toString(), "9"));

    assertThat(batch.networks()).extracting(Network::name).containsExactly("links");
    assertThat(batch.failures()).isEmpty();
  }
}
