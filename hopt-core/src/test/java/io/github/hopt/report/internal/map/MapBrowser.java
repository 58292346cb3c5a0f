package io.github.hopt.report.internal.map;

import static org.junit.jupiter.api.Assumptions.abort;

import io.github.hopt.experiment.TextFiles;
import io.github.hopt.experiment.internal.store.FileAccess;
import io.github.hopt.problem.Point;
import io.github.hopt.report.internal.text.SolvedNetwork;
import io.github.hopt.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.SessionNotCreatedException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Headless Chromium on a {@code trees.html}, worked with a real mouse and keyboard. */
final class MapBrowser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Path folder;
  private final ChromeDriverService service;
  private final RemoteWebDriver driver;

  MapBrowser(Path folder) throws IOException {
    this.folder = folder;
    ChromeOptions options = new ChromeOptions().setBinary(Programs.onPath("chromium").toFile());
    options.addArguments(Programs.chromiumOptions(folder.resolve("profile")));
    Path log = folder.resolve("driver.log");
    service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Programs.onPath("chromedriver").toFile())
            .withVerbose(true)
            .withLogFile(log.toFile())
            .withTimeout(PATIENCE)
            .build();
    service.start();
    try {
      driver = new RemoteWebDriver(service.getUrl(), options, false);
    } catch (SessionNotCreatedException e) {
      service.stop();
      if (Files.readString(log).contains("No usable sandbox")) {
        abort("Chromium has no sandbox on this system");
      }
      throw e;
    }
    driver.manage().timeouts().scriptTimeout(PATIENCE);
  }

  void open(SolvedNetwork... networks) {
    Path page = folder.resolve(TreesPage.NAME);
    FileAccess.write(page, out -> TreesPage.write(List.of(networks), out));
    driver.manage().window().setSize(new Dimension(1300, 900));
    driver.get(page.toUri().toString());
  }

  /** Shows the open page in a frame, as a window cannot be as narrow as a phone. */
  void narrowTo(int width, int height) {
    Path phone = folder.resolve("phone.html");
    TextFiles.write(
        phone,
        "<iframe src=" + TreesPage.NAME + " width=" + width + " height=" + height + "></iframe>");
    driver.get(phone.toUri().toString());
    driver.switchTo().frame(0);
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** The visible text, with one space for each run of white space. */
  String text(String selector) {
    return find(selector).getText().replaceAll("\\s+", " ");
  }

  Object evaluate(String expression, Object... arguments) {
    return driver.executeScript("return " + expression, arguments);
  }

  double number(String expression) {
    return ((Number) evaluate(expression)).doubleValue();
  }

  Actions act() {
    return new Actions(driver);
  }

  void press(CharSequence... keys) {
    act().sendKeys(keys).perform();
  }

  /** Moves the mouse to where Leaflet has this longitude and latitude. */
  Actions pointAt(Point degrees) {
    List<?> place = (List<?>) evaluate(onScreen(degrees) + ".map(Math.round)");
    return act()
        .moveToLocation(((Number) place.get(0)).intValue(), ((Number) place.get(1)).intValue());
  }

  /** "tree" for a strong colour on the canvas at this place, "faint" for a grey, else "nothing". */
  String inkAt(Point degrees) {
    return (String)
        evaluate(
            """
            (([x, y]) => {
              const canvas = document.querySelector('#map canvas');
              const box = canvas.getBoundingClientRect();
              const data = canvas.getContext('2d').getImageData(x - box.left - 2, y - box.top - 2, 5, 5).data;
              let ink = 'nothing';
              for (let at = 0; at < data.length; at += 4) {
                const colour = data.slice(at, at + 3);
                if (data[at + 3] < 60) continue;
                if (Math.max(...colour) - Math.min(...colour) > 60) return 'tree';
                ink = 'faint';
              }
              return ink;
            })
            """
                    .strip()
                + "("
                + onScreen(degrees)
                + ")");
  }

  /** Waits until the expression is true and the map has come to rest. */
  void await(String condition) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    String atRest = "!document.querySelector('.leaflet-pan-anim, .leaflet-zoom-anim')";
    while (!Boolean.TRUE.equals(evaluate("(" + condition + ") && " + atRest))) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError("Never true: " + condition);
      }
      Thread.sleep(20);
    }
  }

  /** The errors on the console since the last call, failed and forbidden requests among them. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    try {
      driver.quit();
    } finally {
      service.stop();
    }
  }

  private static String onScreen(Point degrees) {
    return "((place, box) => [place.x + box.left, place.y + box.top])(view.map.latLngToContainerPoint([%s, %s]), view.container.getBoundingClientRect())"
        .formatted(degrees.y(), degrees.x());
  }
}
