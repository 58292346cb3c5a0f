package io.github.hopt.experiment.internal.plan;

import io.github.hopt.experiment.Plan;
import io.github.hopt.experiment.PlannedInstance;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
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
  public static Optional<Message> between(Plan first, Plan second) {
    Map<Object, String> own = facts(first);
    Map<Object, String> other = facts(second);
    return Stream.concat(own.keySet().stream(), other.keySet().stream())
        .filter(fact -> !Objects.equals(own.get(fact), other.get(fact)))
        .findFirst()
        .map(fact -> worded(fact, own.get(fact), other.get(fact)));
  }

  /** The fact is a setting or a few words. */
  public static Message worded(Object fact, @Nullable Object first, @Nullable Object second) {
    return Message.of(
        "%s is %s in the first and %s in the second",
        fact, Objects.toString(first, "absent"), Objects.toString(second, "absent"));
  }

  private static Map<Object, String> facts(Plan plan) {
    Map<Object, String> facts = new LinkedHashMap<>();
    plan.settings().described().forEach((name, value) -> facts.put(Remedy.of(name), value));
    facts.remove(Remedy.of("threads"));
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
