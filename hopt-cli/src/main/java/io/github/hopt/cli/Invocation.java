package io.github.hopt.cli;

import io.github.hopt.experiment.internal.plan.Environment;
import io.github.hopt.experiment.internal.running.ShutdownWatch;
import io.github.hopt.job.internal.Jobs;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.JobOutcome.Ending;
import io.github.hopt.job.internal.frontend.Transport;
import io.github.hopt.problem.HoptException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * One call of the command, from its arguments to its exit code.
 *
 * @param folder where relative paths start
 * @param terminal whether {@code err} can redraw lines
 */
record Invocation(
    Path folder,
    Map<String, String> environment,
    PrintStream out,
    PrintStream err,
    boolean terminal) {
  int run(String... arguments) {
    int exitCode = dispatch(arguments);
    // A PrintStream swallows its failures, and a script would take half an answer for the whole.
    if (out.checkError()) {
      err.println("error: Cannot write to standard output. Is the disk full, or the pipe closed?");
      return exitCode == exitCode(Ending.DONE) ? exitCode(Ending.BAD_INPUT) : exitCode;
    }
    return exitCode;
  }

  private int dispatch(String... arguments) {
    CommandLine parser = Commands.parser();
    ParseResult top;
    try {
      top = parser.parseArgs(arguments);
    } catch (ParameterException e) {
      return refuse(
          UsageErrors.message(e),
          Stream.of(arguments).anyMatch(List.of(Commands.JSON, Commands.JSON_LINKS)::contains));
    }
    ParseResult command = top.hasSubcommand() ? top.subcommand() : top;
    CommandLine chosen = command.commandSpec().commandLine();
    if (top.isVersionHelpRequested() || command.isVersionHelpRequested()) {
      Map<String, String> versions = Environment.versions();
      List.of("hopt", "OR-Tools", "Java")
          .forEach(name -> out.println(name + " " + versions.get(name)));
    } else if (top.isUsageHelpRequested() || command.isUsageHelpRequested()) {
      chosen.usage(out, CommandLine.Help.Ansi.OFF);
    } else if (command.commandSpec().userObject() instanceof Goal goal) {
      return run(goal, command);
    } else if (top.hasSubcommand()) {
      out.print(AutoComplete.bash("hopt", parser));
    } else {
      parser.usage(err, CommandLine.Help.Ansi.OFF);
      return exitCode(Ending.BAD_INPUT);
    }
    return exitCode(Ending.DONE);
  }

  private int run(Goal goal, ParseResult command) {
    boolean withLinks = command.hasMatchedOption(Commands.JSON_LINKS);
    boolean json = withLinks || command.hasMatchedOption(Commands.JSON);
    boolean verbose = command.hasMatchedOption(Commands.VERBOSE);
    Spelling spelling = new Spelling(CommandFrontEnd.asArguments(goal, command));
    // After Ctrl-C the JVM ends as soon as the watch is closed, so all is printed within it.
    try (ShutdownWatch watch = new ShutdownWatch();
        ConsoleLog log =
            new ConsoleLog(json ? err : out, new LiveRows(err, terminal), spelling, verbose)) {
      String refusal;
      try {
        Transport transport = new JdkTransport(environment);
        JobOutcome outcome =
            Jobs.run(goal, new CommandFrontEnd(goal, command, folder, log, watch, transport));
        if (outcome.ending() != Ending.DONE) {
          log.failure(outcome.message());
        }
        if (json) {
          JsonSummary.print(out, goal, outcome, log.warnings(), withLinks);
        }
        return exitCode(outcome.ending());
      } catch (HoptException e) {
        refusal = log.spelled(e.message());
      } catch (OutOfMemoryError e) {
        refusal =
            "There is too little memory to read the input or write the results. Allow more, as with HOPT_OPTS=-Xmx8g.";
      }
      log.failure(refusal);
      Ending ending = watch.isShuttingDown() ? Ending.INTERRUPTED : Ending.BAD_INPUT;
      if (json) {
        JsonSummary.printRefusal(out, ending, refusal, log.warnings());
      }
      return exitCode(ending);
    }
  }

  private int refuse(String message, boolean json) {
    err.println("error: " + JobLog.indented(message));
    if (json) {
      JsonSummary.printRefusal(out, Ending.BAD_INPUT, message, List.of());
    }
    return exitCode(Ending.BAD_INPUT);
  }

  private static int exitCode(Ending ending) {
    return switch (ending) {
      case DONE -> 0;
      case FAILED -> 1;
      case BAD_INPUT -> 2;
      case INTERRUPTED -> 130;
    };
  }
}
