package io.github.hopt.experiment;

import static java.util.Objects.requireNonNull;

import io.github.hopt.experiment.internal.gate.Interval;
import io.github.hopt.experiment.internal.plan.Sharding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;

/** Words the lines that tell how far a run has come, and how long the rest may take. */
@Deprecated
public final class Progress {
  private static final long NANOS_BETWEEN_LINES = 1_000_000_000;

  private final Settings settings;
  private final int planned;
  private final LongSupplier clock;
  private final Map<RowKey, Double> openSizes = new HashMap<>();
  private final Map<Method, Throughput> throughputs = new HashMap<>();
  private long lastLineAt;

  /** The seconds that rows of a total size have taken. */
  private record Throughput(double seconds, double size) {
    Throughput plus(Throughput other) {
      return new Throughput(seconds + other.seconds, size + other.size);
    }
  }

  /** Starts with these rows of the plan still to solve. */
  public Progress(Plan plan, List<RowKey> rows) {
    this(plan, rows, System::nanoTime);
  }

  Progress(Plan plan, List<RowKey> rows, LongSupplier clock) {
    this.settings = plan.settings();
    this.planned = plan.rowKeys().size();
    this.clock = clock;
    this.lastLineAt = clock.getAsLong();
    Map<InstanceKey, Double> sizes =
        plan.matrix().stream().collect(Collectors.toMap(PlannedInstance::key, Sharding::size));
    rows.forEach(row -> openSizes.put(row, requireNonNull(sizes.get(row.instance()))));
  }

  /** Counts the row. It gets a line if it is slow, unsolved or the last, else once a second. */
  public Optional<String> finished(Row row) {
    double size = requireNonNull(openSizes.remove(row.key()));
    throughputs.merge(row.method(), new Throughput(row.seconds(), size), Throughput::plus);
    long now = clock.getAsLong();
    boolean notable = !row.solved() || row.seconds() >= 1 || openSizes.isEmpty();
    if (!notable && now - lastLineAt < NANOS_BETWEEN_LINES) {
      return Optional.empty();
    }
    lastLineAt = now;
    String left = openSizes.isEmpty() ? "" : "; about " + Figures.duration(secondsLeft()) + " left";
    return Optional.of(
        "[%s/%s] %s (%s): %s in %s%s"
            .formatted(
                planned - openSizes.size(),
                planned,
                row.key(),
                row.source(),
                Interval.state(row),
                Figures.duration(row.seconds()),
                left));
  }

  /** Takes time to grow with size, at each method's own rate, up to the time limit. */
  private double secondsLeft() {
    Throughput overall = throughputs.values().stream().reduce(Throughput::plus).orElseThrow();
    double work = 0;
    for (Map.Entry<RowKey, Double> open : openSizes.entrySet()) {
      Throughput rate = throughputs.getOrDefault(open.getKey().method(), overall);
      work += Math.min(settings.timeLimit(), open.getValue() * rate.seconds() / rate.size());
    }
    return Math.ceil(work / Math.min(settings.threads(), openSizes.size()));
  }
}
