package io.github.hopt.refutation.internal;

import io.github.hopt.experiment.Experiment;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Option;
import io.github.hopt.experiment.Relation;
import io.github.hopt.experiment.Stage;
import io.github.hopt.formulation.Formulations;
import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What a search is to test: the validity of each model, and the relations of the gate.
 *
 * @param gate as the user wrote it
 */
public record ClaimList(List<String> models, String gate) implements Serializable {
  /**
   * The models that the gate names come first. A benchmark's list may also hold the exact solver,
   * which is passed over. Without either, they are the paper's.
   */
  public static ClaimList of(Option gate, Option named) {
    List<String> known = Formulations.load().names();
    Set<String> models = new LinkedHashSet<>();
    if (gate.isSet()) {
      gate.relations(relaxations(known))
          .forEach(relation -> models.addAll(List.of(relation.stronger(), relation.weaker())));
    }
    if (models.isEmpty() || named.isSet()) {
      Experiment.methods(named, Option.of("stages", "")).stream()
          .map(Method::model)
          .filter(known::contains)
          .forEach(models::add);
    }
    if (models.isEmpty()) {
      throw named.wrong("Name a formulation: " + String.join(", ", known) + ".");
    }
    return new ClaimList(List.copyOf(models), gate.text());
  }

  public List<Relation> relations() {
    return Option.of("gate", gate).relations(relaxations(models));
  }

  private static List<Method> relaxations(List<String> models) {
    return models.stream().map(model -> new Method(model, Stage.LP)).toList();
  }
}
