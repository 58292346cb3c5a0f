package io.github.hopt.maven;

import io.github.hopt.experiment.Option;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that writes into the output folder. */
abstract class WritingMojo extends HoptMojo {
  private static final String DEFAULT_OUTPUT = "target/hopt";

  /** The folder for everything that the goal writes. */
  @Parameter(property = "hopt.output", defaultValue = DEFAULT_OUTPUT)
  private @Nullable String output;

  final Path outputPath() {
    Option option = Option.of("output", output);
    return path(option, option.isSet() ? option.text() : DEFAULT_OUTPUT);
  }
}
