package io.github.hopt.report.internal.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** One browser for a class of tests, each of which must leave its console clean. */
abstract class InABrowser {
  static MapBrowser browser;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    browser = new MapBrowser(folder);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }

  @AfterEach
  void nothingWentWrongOrWasAskedFor() {
    assertThat(browser.errors()).isEmpty();
  }

  static void search(String text) {
    browser.find("#query").clear();
    browser.find("#query").sendKeys(text);
  }

  static String detailsOf(String name) {
    search(name);
    browser.press(Keys.ENTER);
    return (String)
        browser.evaluate("document.getElementById('details').innerText.replace(/\\s+/g, ' ')");
  }

  static void chooseLimit(String key) {
    browser.find("#limits input[value='" + key + "']").click();
  }
}
