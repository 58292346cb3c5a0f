package io.github.hopt.maven;

import io.github.hopt.job.internal.frontend.Transport;
import java.net.URI;
import java.nio.ByteBuffer;
import java.util.function.IntPredicate;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.spi.connector.transport.GetTask;
import org.eclipse.aether.spi.connector.transport.TransportListener;
import org.eclipse.aether.spi.connector.transport.Transporter;
import org.eclipse.aether.spi.connector.transport.TransporterProvider;
import org.eclipse.aether.transfer.TransferCancelledException;

/** Maven's own transport, so that its proxies and their logins apply. */
record MavenTransport(RepositorySystemSession session, TransporterProvider transporters)
    implements Transport {
  @Override
  public byte[] get(URI address, IntPredicate goOn) throws Exception {
    URI folder = address.resolve(".");
    RemoteRepository.Builder server =
        new RemoteRepository.Builder("hopt-originals", "default", folder.toString());
    server.setProxy(session.getProxySelector().getProxy(server.build()));
    GetTask task = new GetTask(folder.relativize(address));
    task.setListener(
        new TransportListener() {
          @Override
          public void transportProgressed(ByteBuffer data) throws TransferCancelledException {
            if (!goOn.test(data.remaining())) {
              throw new TransferCancelledException();
            }
          }
        });
    try (Transporter transporter = transporters.newTransporter(session, server.build())) {
      transporter.get(task);
      return task.getDataBytes();
    }
  }

  @Override
  public String proxyAdvice() {
    return "If you need a proxy, name it in Maven's settings.xml.";
  }
}
