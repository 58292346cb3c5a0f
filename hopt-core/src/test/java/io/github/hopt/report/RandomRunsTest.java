package io.github.hopt.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.TextFiles;
import io.github.hopt.experiment.Verdict;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Status;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

/** Runs of every shape: any mix of problems, stages and statuses, with rows missing. */
class RandomRunsTest {
  private static final Double[] AMOUNTS = {0.0, 1e-9, 0.5, 1.0, 100.0, 1e15};
  private static final Double[] SECONDS = {0.0, 1e-7, 0.02, 1.0, 36_000.0};

  @Test
  void everyRunGetsWellFormedReports(@TempDir Path folder) throws Exception {
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SampleRun run = randomRun(random).started("night " + seed);
      Verdict verdict = seed % 4 == 0 ? run.verdict() : run.against(randomRun(random), folder);
      Reports.write(folder, verdict);

      String html = TextFiles.read(folder.resolve(Reports.HTML));
      String main = html.substring(html.indexOf("<main>"), html.indexOf("<script>"));
      DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(new InputSource(new StringReader(main)));
      assertThat(main).as("seed %s", seed).doesNotContain("NaN", "Infinity");
      assertThat(TextFiles.read(folder.resolve("comparison.csv")))
          .hasLineCount(1 + verdict.run().comparisons().size());
      assertThat(ConsoleSummary.lines(verdict))
          .last()
          .asString()
          .startsWith(verdict.passed() ? "Gate passed" : "Gate failed");
    }
  }

  private static SampleRun randomRun(SplittableRandom random) {
    SampleRun run = new SampleRun();
    List<String> models = List.of("one", "two", "three").subList(0, random.nextInt(1, 4));
    List<Stage> stages = List.of(Stage.values()).subList(random.nextInt(2), 2);
    for (int hops = random.nextInt(16) - 1; hops >= 0; hops--) {
      String source = random.nextInt(4) == 0 ? "original" : "file";
      double optimum = random.nextBoolean() ? SampleRun.NONE : pick(random, AMOUNTS);
      run.instance(source, source, pick(random, Problem.values()), hops, optimum);
      for (String model : models) {
        stages.forEach(stage -> addRow(run, new Method(model, stage), random));
      }
    }
    return run;
  }

  private static void addRow(SampleRun run, Method method, SplittableRandom random) {
    double value = pick(random, AMOUNTS);
    int luck = random.nextInt(10);
    if (luck < 2) {
      run.without(pick(random, Status.TIME_LIMIT, Status.INFEASIBLE, Status.ERROR), method, "");
    } else if (luck < 9 && method.stage() == Stage.LP) {
      run.lp(method.model(), value, pick(random, SECONDS));
    } else if (luck < 9) {
      run.ip(method.model(), value, value + random.nextInt(2), pick(random, SECONDS));
    }
  }

  @SafeVarargs
  private static <T> T pick(SplittableRandom random, T... values) {
    return values[random.nextInt(values.length)];
  }
}
