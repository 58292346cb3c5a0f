package io.github.hopt.job.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.job.internal.frontend.Transport;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class DownloadTest {
  private static final Duration BRIEF = Duration.ofMillis(300);
  private static final Duration SECOND = Duration.ofSeconds(1);
  private static final Duration LONG = Duration.ofMinutes(5);

  private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final URI address = URI.create("http://localhost:" + server.getLocalPort() + "/file.txt");

  DownloadTest() throws IOException {}

  /** Like the transport of Maven 3.8, it has no time-out and ignores interrupts. */
  private static final class Patient implements Transport {
    @Override
    public byte[] get(URI from, IntPredicate goOn) throws IOException {
      try (Socket socket = new Socket(from.getHost(), from.getPort())) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] piece = new byte[1 << 16];
        for (int size; (size = socket.getInputStream().read(piece)) >= 0; ) {
          if (!goOn.test(size)) {
            throw new IOException("Cancelled");
          }
          bytes.write(piece, 0, size);
        }
        return bytes.toByteArray();
      }
    }

    @Override
    public String proxyAdvice() {
      return "";
    }
  }

  @AfterEach
  void stopServer() throws IOException {
    server.close();
  }

  @Test
  void aSilentServerIsGivenUpEarly() {
    assertThatThrownBy(() -> Download.of(address, new Patient(), BRIEF, LONG))
        .hasMessage(
            "Cannot download " + address + ": The server sent nothing of the file within 0.3 s.");
  }

  @Test
  void oneThatNeverEndsCostsTheDeadline() {
    serveForEver(1, Duration.ofMillis(20));

    assertThatThrownBy(() -> Download.of(address, new Patient(), SECOND, SECOND.plus(BRIEF)))
        .hasMessageEndingWith("only part of the file within 1.3 s.");
  }

  @Test
  void aHugeFileIsRefusedBeforeItFillsTheHeap() {
    serveForEver(1 << 20, Duration.ZERO);

    assertThatThrownBy(() -> Download.of(address, new Patient(), LONG, LONG))
        .hasMessageEndingWith("It is larger than 16 MB.");
  }

  private void serveForEver(int bytesAPiece, Duration pause) {
    new Thread(
            () -> {
              try (Socket client = server.accept()) {
                while (!server.isClosed()) {
                  client.getOutputStream().write(new byte[bytesAPiece]);
                  Thread.sleep(pause.toMillis());
                }
              } catch (IOException | InterruptedException clientLeft) {
                // That is what the test waits for.
              }
            })
        .start();
  }
}
