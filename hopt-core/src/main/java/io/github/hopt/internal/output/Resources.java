package io.github.hopt.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads from the class path: the scripts and styles that pages carry inline, and versions. */
public final class Resources {
  private Resources() {}

  /** The resource beside the class, or from the root of the class path if it starts with "/". */
  public static String text(Class<?> neighbour, String name) {
    try (InputStream in = requireNonNull(neighbour.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The version in the jar of a Maven artifact, which is given as "group/name". */
  public static String versionOf(String artifact) {
    String name = "/META-INF/maven/" + artifact + "/pom.properties";
    return Resources.class.getResource(name) == null
        ? "unknown"
        : text(Resources.class, name).replaceFirst("(?ms).*^version=(\\S+).*", "$1");
  }
}
