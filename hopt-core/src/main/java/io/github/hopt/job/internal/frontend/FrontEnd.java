package io.github.hopt.job.internal.frontend;

import io.github.hopt.experiment.Option;
import io.github.hopt.experiment.internal.running.ShutdownWatch;
import io.github.hopt.problem.HoptException;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a job needs from the Maven plugin or the command. */
public interface FrontEnd {
  /** The text that the user gave, else the setting's default. Null or blank means neither. */
  @Nullable String value(Setting setting);

  /** The absolute folder at which the option's relative paths start. */
  Path base(Option option);

  JobLog log();

  /** For the worker JVM: hopt, its libraries and users' formulations. */
  default List<Path> classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(Path::of)
        .toList();
  }

  default Path tempFolder() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }

  /**
   * Holds up the JVM's end until the front end has had the job's outcome. A job calls this once,
   * when there is about to be something to save. The answer says whether the job is to stop.
   */
  default BooleanSupplier holdShutdown() {
    return watch().hold();
  }

  ShutdownWatch watch();

  /**
   * The way to the web.
   *
   * @throws HoptException if the user has ruled that out
   */
  Transport transport();
}
