package io.github.hopt.experiment.internal.worker;

import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says why a worker ended, as far as that can be told, and what to do about it. */
final class CrashDiagnosis {
  /** The worker's exit code after an {@link OutOfMemoryError} that nothing caught. */
  static final int OUT_OF_MEMORY = 86;

  private static final int KILLED = 128 + 9;
  // Such as "C  [msvcp140.dll+0x12f58]", on the line after the heading.
  private static final Pattern LIBRARY =
      Pattern.compile("Problematic frame:\\s*#\\s*\\w\\s+\\[([^+\\]]+)");
  private static final Pattern SIGNAL = Pattern.compile("#\\s+(SIG[A-Z]+|EXCEPTION_[A-Z_]+) ");

  private CrashDiagnosis() {}

  /** For a worker that left no crash log. */
  static Message ofExit(int code, String lastError) {
    return switch (code) {
      case OUT_OF_MEMORY ->
          Message.of("The worker ran out of memory. Raise %s.", Remedy.of("memory"));
      case KILLED ->
          Message.of("The worker was killed, perhaps because the machine ran out of memory.");
      default ->
          Message.of(
              "The worker ended with exit code %s%s",
              code, lastError.isEmpty() ? "." : ": " + lastError);
    };
  }

  /** From the log that a JVM writes when it crashes. */
  static Message ofCrash(String log) {
    if (log.contains("insufficient memory for the Java Runtime Environment")) {
      return Message.of(
          "The worker crashed, as the machine has too little free memory. Lower %s or %s.",
          Remedy.of("threads"), Remedy.of("memory"));
    }
    String library = firstGroup(LIBRARY, log);
    String signal = firstGroup(SIGNAL, log);
    return Message.of(
        "The worker crashed%s%s. %s",
        library.isEmpty() ? "" : " in " + library,
        signal.isEmpty() ? "" : " (" + signal + ")",
        likelyCause(library.toLowerCase(Locale.ROOT), signal));
  }

  private static Message likelyCause(String library, String signal) {
    if (library.startsWith("msvcp140") || library.startsWith("vcruntime140")) {
      return Message.of(
          "The likely cause is an old copy of that library, often in the JDK's bin folder."
              + " Install the current Visual C++ Redistributable, and update the JDK.");
    }
    if (signal.equals("SIGILL") || signal.equals("EXCEPTION_ILLEGAL_INSTRUCTION")) {
      return Message.of(
          "The likely cause is a processor, or an emulator, that lacks an instruction of the"
              + " native solvers. The model 'exact' works without them.");
    }
    if (signal.equals("SIGBUS")) {
      return Message.of(
          "The likely cause is a full temp folder, or a jar that was replaced during the run.");
    }
    if (library.isEmpty() || library.matches("(lib)?jvm\\..*")) {
      return Message.of(
          "The likely cause is a fault of the JVM, or native code that damaged its memory."
              + " Update the JDK, or try another backend.");
    }
    return Message.of(
        "The likely cause is a fault of a native solver. Try another %s or %s.",
        Remedy.of("lpBackend"), Remedy.of("mipBackend"));
  }

  private static String firstGroup(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? matcher.group(1) : "";
  }
}
