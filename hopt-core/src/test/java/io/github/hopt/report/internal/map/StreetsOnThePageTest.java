package io.github.hopt.report.internal.map;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.job.internal.RecordingFrontEnd;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.problem.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreetsOnThePageTest extends InABrowser {
  @TempDir private Path folder;

  @Test
  void thePageShowsSitesAndTheirBillButNoJunctions() throws IOException {
    Files.writeString(
        folder.resolve("streets.csv"),
        "WKT\n\"LINESTRING (10 0, 10.004 0)\"\n\"LINESTRING (10.004 0, 11 0)\"\n");
    Files.writeString(
        folder.resolve("sites.csv"), "name,lat,lon\nHall,0.001,10.002\nHut,0.001,10.005\n");
    Path output =
        new RecordingFrontEnd(folder)
            .with(Setting.INPUT, "streets.csv")
            .with(Setting.SITES, "sites.csv")
            .with(Setting.ROOT_AT, "0,10")
            .with(Setting.UNIT, "m")
            .with(Setting.RATE, "100")
            .with(Setting.SITE_RATE, "10")
            .with(Setting.MAX_LENGTH, "400")
            .with(Setting.UNREACHABLE, "skip")
            .run(Goal.SOLVE)
            .folder();

    browser.load(output.resolve("trees.html").toUri().toString());

    assertThat(browser.text("#materials"))
        .contains(
            "Length (m)",
            "new street 1 222.39 22,239.02",
            "new connection 1 111.2 1,111.95",
            "all 2 333.59");
    assertThat(browser.text("#left-out")).contains("Hut beyond the limits");
    assertThat(browser.text("#legend")).endsWith("root terminal left out");
    assertThat(browser.number("view.map.getZoom()"))
        .as("the view leaves out the long road")
        .isGreaterThan(15);
    assertThat(browser.coloursAt(new Point(10.005, 0.001), 0)).isNotEmpty();
    assertThat(output.resolve("trees/streets-HSTP-l400-exact.svg"))
        .content()
        .contains(">Hall<", ">Hut<", "class=\"street\"")
        .doesNotContain(">J");
  }
}
