package io.github.hopt.cli;

import io.github.hopt.job.internal.frontend.Transport;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Downloads with the JDK, through the proxy that the environment or the JVM's properties name. */
record JdkTransport(Map<String, String> environment) implements Transport {
  private static final int MOST_REDIRECTS = 5;
  private static final int DEFAULT_PROXY_PORT = 80;

  @Override
  public byte[] get(URI address, IntPredicate goOn) throws IOException {
    URI next = address;
    // The JDK follows no redirect from http to https by itself.
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      Optional<Proxy> proxy = proxyFor(next);
      HttpURLConnection connection =
          (HttpURLConnection)
              (proxy.isPresent()
                  ? next.toURL().openConnection(proxy.get())
                  : next.toURL().openConnection());
      try {
        connection.setInstanceFollowRedirects(false);
        int status = connection.getResponseCode();
        String location = connection.getHeaderField("Location");
        if (status == HttpURLConnection.HTTP_OK) {
          return read(connection.getInputStream(), goOn);
        }
        if (status / 100 != 3 || location == null) {
          throw new IOException("The server answered with status " + status);
        }
        next = next.resolve(location);
        if (!next.getScheme().matches("(?i)https?")) {
          throw new IOException("The server points to " + next + ", which is no web address");
        }
      } finally {
        connection.disconnect();
      }
    }
    throw new IOException("The server redirects more than " + MOST_REDIRECTS + " times");
  }

  @Override
  public String proxyAdvice() {
    return "If you need a proxy, name it in the variable https_proxy.";
  }

  private Optional<Proxy> proxyFor(URI address) throws IOException {
    String variable = address.getScheme().toLowerCase(Locale.ROOT) + "_proxy";
    String value = variable(variable);
    String host = "." + String.valueOf(address.getHost()).toLowerCase(Locale.ROOT);
    boolean exempt =
        Stream.of(variable("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
            .anyMatch(
                entry -> entry.equals("*") || host.endsWith(entry.replaceFirst("^\\*?\\.?", ".")));
    if (value.isEmpty() || exempt) {
      return Optional.empty();
    }
    try {
      URI proxy = new URI(value.contains("://") ? value : "http://" + value);
      int port = proxy.getPort() < 0 ? DEFAULT_PROXY_PORT : proxy.getPort();
      return Optional.of(
          new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(proxy.getHost(), port)));
    } catch (URISyntaxException | IllegalArgumentException quotesTheValue) {
      // The value may hold a password, so neither it nor the cause is passed on.
      throw new IOException(variable + " is no address such as http://proxy:3128");
    }
  }

  private String variable(String name) {
    return environment
        .getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
        .strip();
  }

  private static byte[] read(InputStream in, IntPredicate goOn) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] piece = new byte[1 << 16];
    for (int size; (size = in.read(piece)) >= 0; ) {
      if (!goOn.test(size)) {
        throw new IOException("The transfer was cancelled");
      }
      bytes.write(piece, 0, size);
    }
    return bytes.toByteArray();
  }
}
