package io.github.hopt.experiment.internal.plan;

import io.github.hopt.experiment.Plan;
import io.github.hopt.experiment.PlannedInstance;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds why rows of two plans cannot stand in one results file. */
public final class PlanDifference {
  private PlanDifference() {}

  /** The first difference that would change a row. Threads and the order of lists do not. */
  public static Optional<String> between(Plan first, Plan second) {
    Map<String, String> own = facts(first);
    Map<String, String> other = facts(second);
    return Stream.concat(own.keySet().stream(), other.keySet().stream())
        .filter(fact -> !Objects.equals(own.get(fact), other.get(fact)))
        .findFirst()
        .map(fact -> worded(fact, own.get(fact), other.get(fact)));
  }

  public static String worded(String fact, @Nullable Object first, @Nullable Object second) {
    return "%s is %s in the first and %s in the second"
        .formatted(fact, Objects.toString(first, "absent"), Objects.toString(second, "absent"));
  }

  private static Map<String, String> facts(Plan plan) {
    Map<String, String> facts = new LinkedHashMap<>();
    plan.settings().described().forEach((name, value) -> facts.put("hopt." + name, value));
    facts.remove("hopt.threads");
    facts.put("the number of shards", Integer.toString(plan.shard().count()));
    plan.methods().forEach(method -> facts.put("the model and stage " + method, "planned"));
    plan.matrix().forEach(instance -> facts.put(instance.key().toString(), "planned"));
    for (PlannedInstance instance : plan.matrix()) {
      facts.put(
          "the digest of " + instance.key(), instance.digest() + " (" + instance.source() + ")");
      facts.put("the shard of " + instance.key(), Integer.toString(instance.shard()));
    }
    return facts;
  }
}
