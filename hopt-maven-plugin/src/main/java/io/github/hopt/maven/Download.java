package io.github.hopt.maven;

import io.github.hopt.problem.HoptException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.eclipse.aether.ConfigurationProperties;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.spi.connector.transport.GetTask;
import org.eclipse.aether.spi.connector.transport.TransportListener;
import org.eclipse.aether.spi.connector.transport.Transporter;
import org.eclipse.aether.spi.connector.transport.TransporterProvider;
import org.eclipse.aether.transfer.TransferCancelledException;

/** Gets a small file through Maven's own transport, so that its proxies and their logins apply. */
final class Download {
  private static final int MOST_MEGABYTES = 16;
  private static final int SILENCE_MILLISECONDS = 30_000;

  private Download() {}

  static byte[] of(URI address, RepositorySystemSession maven, TransporterProvider transporters) {
    // Maven would wait half an hour for a silent server.
    RepositorySystemSession session =
        new DefaultRepositorySystemSession(maven)
            .setConfigProperty(ConfigurationProperties.REQUEST_TIMEOUT, SILENCE_MILLISECONDS);
    URI folder = address.resolve(".");
    RemoteRepository.Builder server =
        new RemoteRepository.Builder("hopt-originals", "default", folder.toString());
    server.setProxy(session.getProxySelector().getProxy(server.build()));
    GetTask task = new GetTask(folder.relativize(address)).setListener(new SizeLimit());
    try (Transporter transporter = transporters.newTransporter(session, server.build())) {
      transporter.get(task);
      return task.getDataBytes();
    } catch (Exception e) {
      throw new HoptException("Cannot download %s: %s".formatted(address, reason(e)), e);
    }
  }

  private static String reason(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause instanceof UnknownHostException
        ? "The host is not known. If you need a proxy, name it in Maven's settings.xml."
        : Objects.requireNonNullElse(cause.getMessage(), cause.toString()) + ".";
  }

  private static final class SizeLimit extends TransportListener {
    private long bytes;

    @Override
    public void transportProgressed(ByteBuffer data) throws TransferCancelledException {
      bytes += data.remaining();
      if (bytes > MOST_MEGABYTES << 20) {
        throw new TransferCancelledException("It is larger than " + MOST_MEGABYTES + " MB");
      }
    }
  }
}
