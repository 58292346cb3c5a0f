package io.github.hopt.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.problem.HoptException;
import io.github.hopt.testing.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OriginalsTest {
  @TempDir Path folder;

  @Test
  void thereAreTwentyGraphs() {
    assertThat(Originals.names()).hasSize(20).doesNotHaveDuplicates();
  }

  @Test
  void anErrorPageOrOtherMatricesAreNotInstalled() throws IOException {
    assertRefused("<html>Not found</html>", "error page");
    assertRefused("tc40-1.txt\n1\n0 4\n4 0\n", "The costs of tc40-1");
  }

  @Test
  void theCostsCountAndTheBytesDoNot() throws IOException {
    String windows = original().replace("\n", "\r\n");
    Path target = folder.resolve("new folder");

    assertThat(Originals.areIn(target)).isFalse();
    assertThat(Originals.install(windows.getBytes(UTF_8), "origin", target))
        .content()
        .isEqualTo(windows);
    assertThat(Originals.areIn(target)).isTrue();
    assertThat(target.toFile().list()).containsExactly("capmst1.txt");
  }

  @Test
  void aDamagedDownloadIsNotInstalled() throws IOException {
    String text = original();

    assertRefused(text.replaceFirst("1000 31 ", "1000 30 "), "The costs of tc40-1");
    assertRefused(text.substring(0, text.length() - 500), "truncated");
    assertRefused(text.substring(0, text.indexOf("te80-5")), "te80-5 is missing");
  }

  private static String original() throws IOException {
    return Files.readString(ReferenceData.path("or-library/capmst1.txt"));
  }

  private void assertRefused(String download, String message) throws IOException {
    Path earlier = Files.writeString(folder.resolve("capmst1.txt"), "earlier");

    assertThatThrownBy(() -> Originals.install(download.getBytes(UTF_8), "origin", folder))
        .isInstanceOf(HoptException.class)
        .hasMessageContaining(message);
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.toFile().list()).hasSize(1);
  }
}
