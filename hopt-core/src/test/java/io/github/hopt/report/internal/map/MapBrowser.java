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
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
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
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads().toString()));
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

  /** Waits for the file, which gets its name when it is whole. */
  Path downloaded(String name) throws InterruptedException {
    Path file = downloads().resolve(name);
    waitUntil(() -> file.toFile().length() > 0, "a download named " + name);
    return file;
  }

  private Path downloads() {
    return folder.resolve("downloads");
  }

  Path open(SolvedNetwork... networks) {
    Path page = folder.resolve(TreesPage.NAME);
    FileAccess.write(page, out -> TreesPage.write(List.of(networks), out));
    load(page.toUri().toString());
    return page;
  }

  /** Afresh, also if only the part after the '#' is new. */
  void load(String address) {
    driver.get("about:blank");
    driver.manage().window().setSize(new Dimension(1300, 900));
    driver.get(address);
  }

  void reload() {
    driver.navigate().refresh();
  }

  String address() {
    return (String) evaluate("location.href");
  }

  /** Shows the open page in a frame, as a window cannot be as narrow as a phone. */
  void narrowTo(int width, int height) {
    Path phone = folder.resolve("phone.html");
    TextFiles.write(
        phone, "<iframe src='%s' width=%s height=%s></iframe>".formatted(address(), width, height));
    driver.get(phone.toUri().toString());
    driver.switchTo().frame(0);
  }

  /** Shows a page's text in a frame, as a notebook does. */
  void embed(String html) {
    load("about:blank");
    evaluate(
        "document.body.append(Object.assign(document.createElement('iframe'), { srcdoc: arguments[0], width: 1200, height: 700 }))",
        html);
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
    String ink = "nothing";
    for (List<Long> colour : coloursAt(degrees, 2)) {
      if (Collections.max(colour) - Collections.min(colour) > 60) {
        return "tree";
      }
      ink = "faint";
    }
    return ink;
  }

  /** Red, green and blue of each painted pixel within so many of this place. */
  @SuppressWarnings("unchecked")
  List<List<Long>> coloursAt(Point degrees, int reach) {
    return (List<List<Long>>)
        evaluate(
            """
            (([x, y], reach) => {
              const canvas = document.querySelector('#map canvas');
              const box = canvas.getBoundingClientRect();
              const side = 2 * reach + 1;
              const data = [...canvas.getContext('2d').getImageData(x - box.left - reach, y - box.top - reach, side, side).data];
              return data.flatMap((_, at) => (at %% 4 === 0 && data[at + 3] >= 60 ? [data.slice(at, at + 3)] : []));
            })(%s, %s)"""
                .formatted(onScreen(degrees), reach));
  }

  /** Whether a click at this longitude and latitude would reach the map. */
  boolean showsMapAt(Point degrees) {
    return Boolean.TRUE.equals(
        evaluate(
            "view.container.contains(document.elementFromPoint(..." + onScreen(degrees) + "))"));
  }

  /** Waits until the expression is true and the map has come to rest. */
  void await(String condition) throws InterruptedException {
    String atRest = "!document.querySelector('.leaflet-pan-anim, .leaflet-zoom-anim')";
    waitUntil(() -> Boolean.TRUE.equals(evaluate("(" + condition + ") && " + atRest)), condition);
  }

  private static void waitUntil(BooleanSupplier condition, String what)
      throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError("Never true: " + what);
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
