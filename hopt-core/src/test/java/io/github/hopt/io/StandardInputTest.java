package io.github.hopt.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.Hopt;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StandardInputTest {
  private static final Path DASH = Path.of("-");
  private final InputStream before = System.in;

  @AfterEach
  void restore() {
    System.setIn(before);
  }

  @Test
  void mayBeGzippedAndBothTheNetworkAndItsTableOfNodes() {
    System.setIn(
        new ByteArrayInputStream(Samples.gzip("name,x,y,cost\nA,0,0,2\nB,3,4,1".getBytes(UTF_8))));
    Hopt hopt = Hopt.read(DASH).nodes(DASH);
    assertThat(hopt.network().name()).isEqualTo("stdin");
    assertThat(hopt.solve(1).value()).hasValue(8);
  }

  @Test
  void errorsCallItByItsName() {
    System.setIn(new ByteArrayInputStream(new byte[0]));
    assertThatThrownBy(() -> NetworkReader.read(DASH))
        .hasMessageStartingWith("standard input: The file is empty");
  }
}
