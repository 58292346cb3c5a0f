package io.github.hopt.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.linear.MipBackend;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Remedy;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionTest {
  private static final List<Method> BOTH_LPS = List.of(Runs.ASSIGNMENT, Runs.POP);

  private static final Map<String, Function<Option, Object>> READINGS =
      Map.of(
          "hops", Option::hopLimits,
          "timeLimit", option -> option.seconds(60),
          "memory", option -> option.megabytes().orElse(0),
          "maxSlowdown", option -> option.factor().orElse(0),
          "threads", option -> option.whole(1, 1024, 2),
          "shard", Option::shard,
          "resume", option -> option.flag(false),
          "problems", option -> option.choices(Problem.class),
          "mipBackend", option -> option.choice(MipBackend.SAT),
          "gate", option -> option.relations(BOTH_LPS));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hops        | 4                   | [4]
          hops        | 5, 3,2 .. 3,        | [2, 3, 5]
          hops        | 0..1                | [0, 1]
          timeLimit   |                     | 60.0
          timeLimit   | 0,5                 | 0.5
          timeLimit   | 90s                 | 90.0
          timeLimit   | 10 MIN              | 600.0
          timeLimit   | 10h                 | 36000.0
          memory      | 1.5G                | 1536
          memory      | 512MiB              | 512
          maxSlowdown | 1.5                 | 1.5
          shard       | 2 / 3               | 2/3
          resume      | TRUE                | true
          problems    | stprbh,HSTP,hstp    | [STPRBH, HSTP]
          mipBackend  | scip                | SCIP
          gate        |                     | [pop>=assignment]
          gate        | None                | []
          gate        | ASSIGNMENT >= pop   | [assignment>=pop]
          """)
  void readsWhatPeopleWrite(String name, String text, String expected) {
    Locale original = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertThat(READINGS.get(name).apply(Option.of(name, text))).hasToString(expected);
    } finally {
      Locale.setDefault(original);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hops        | -1             | from 0 up
          hops        | 2-10           | 2..10
          hops        | 5..2           | Write 2..5
          hops        | 0..999999999   | at most 10000
          hops        | 99999999999    | from 0 up
          hops        | ,              | at least one
          timeLimit   | 0              | above 0
          timeLimit   | NaN            | 90s
          timeLimit   | 9999999999h    | up to a year
          memory      | 4              | with its unit
          maxSlowdown | 0.2            | from 1 up
          threads     | 0              | from 1 to 1024
          threads     | two            | from 1 to 1024
          shard       | 0/3            | from 1 to n
          shard       | 4/3            | from 1 to n
          resume      | yes            | true, false
          problems    | hstp,tsp       | HMSTP, HSTP, STPRBH
          mipBackend  | gurobi         | scip, highs, sat
          gate        | pop            | between two models
          gate        | pop>=pop       | between two models
          gate        | flow>=pop      | (it has: assignment, pop)
          """)
  void refusesTheRestByNameAndSaysWhatWouldDo(String name, String text, String advice) {
    assertThatThrownBy(() -> READINGS.get(name).apply(Option.of(name, text)))
        .isInstanceOf(HoptException.class)
        .hasMessageStartingWith(Remedy.of(name) + " is '" + text + "'. ")
        .hasMessageContaining(advice);
  }

  @Test
  void theDefaultGateNeedsBothLps() {
    assertThat(Option.of("gate", null).relations(List.of(Runs.ASSIGNMENT, Runs.POP_IP))).isEmpty();
  }

  @Test
  void exactIgnoresTheStages() {
    assertThat(Experiment.methods(Option.of("models", "POP,Exact"), Option.of("stages", "lp,ip")))
        .containsExactly(Runs.POP, Runs.POP_IP, Method.EXACT);
    assertThat(Experiment.methods(Option.of("models", null), Option.of("stages", null)))
        .isEqualTo(BOTH_LPS);
    assertThatThrownBy(
            () -> Experiment.methods(Option.of("models", "pup"), Option.of("stages", "")))
        .hasMessageContaining("assignment, pop, mtz, flow, hop-flow")
        .hasMessageContaining("exact");
  }
}
