package io.github.hopt.linear;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.util.Locale;

/** Loads the native half of OR-Tools. */
@Deprecated
public final class NativeLibraries {
  private static volatile boolean loaded;

  private NativeLibraries() {}

  /**
   * Loads the libraries, unless that has been done.
   *
   * @throws ModelException naming the likely cause and the remedy, if they do not load
   */
  public static void load() {
    if (loaded) {
      return;
    }
    try {
      Loader.loadNativeLibraries();
      // The loader swallows most failures. They show at the first native call.
      MPSolver.infinity();
      loaded = true;
    } catch (LinkageError | RuntimeException e) {
      throw new ModelException(
          advice(
              System.getProperty("os.name", ""),
              System.getProperty("os.arch", ""),
              System.getProperty("java.io.tmpdir", ""),
              e),
          e);
    }
  }

  static String advice(String system, String processor, String tempFolder, Throwable failure) {
    if (failure instanceof NoClassDefFoundError
        && failure.getCause() instanceof ClassNotFoundException missing) {
      return "OR-Tools is not on the class path, or lacks a dependency: there is no class "
          + missing.getMessage()
          + ". Add com.google.ortools:ortools-java with its dependencies, as hopt-core's POM lists it."
          + " The model 'exact' works without it.";
    }
    String lowerCase = system.toLowerCase(Locale.ROOT);
    String remedy;
    if (String.valueOf(failure.getMessage()).contains("was not found in ClassLoader")) {
      remedy =
          "The class path has none for this platform. OR-Tools has them for Linux and macOS on"
              + " x86-64 and ARM64, and for Windows on x86-64; do not exclude its platform jar."
              + " If you run the command from a zip for one system, take the one for this system.";
    } else {
      remedy =
          ("They are unpacked into %s, which must exist, be writable, have 100 MB free and allow"
                      + " programs to run (no 'noexec'). That is Java's temp folder, java.io.tmpdir.")
                  .formatted(tempFolder)
              + systemAdvice(lowerCase);
    }
    return "The native libraries of OR-Tools did not load on %s (%s). %s The model 'exact' works without them."
        .formatted(system, processor, remedy);
  }

  private static String systemAdvice(String system) {
    if (system.startsWith("windows")) {
      return " They also need the current Visual C++ Redistributable, and an old msvcp140.dll in"
          + " the JDK's bin folder hides it: install it and update the JDK.";
    }
    return system.startsWith("linux")
        ? " They also need a recent glibc: use a current Debian, Ubuntu or the like, not Alpine (musl)."
        : "";
  }
}
