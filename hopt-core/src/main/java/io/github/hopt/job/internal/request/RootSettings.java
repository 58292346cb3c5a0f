package io.github.hopt.job.internal.request;

import io.github.hopt.experiment.Option;
import io.github.hopt.io.Network;
import io.github.hopt.io.internal.text.NameList;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.util.List;

/** What the limits count from: several roots, a root of hopt's choice, or no root at all. */
public final class RootSettings {
  private final Option hops;
  private final Option roots;
  private final Option anyRoot;
  private final Option diameter;

  /** Refuses settings that contradict each other, before any file is read. */
  public RootSettings(JobSettings settings, Option root) {
    hops = settings.get(Setting.HOPS);
    roots = settings.get(Setting.ROOTS);
    anyRoot = settings.get(Setting.ANY_ROOT);
    diameter = settings.get(Setting.DIAMETER);
    refuseBoth(root, roots, Message.of("List every root in %s.", Remedy.of("roots")));
    refuseBoth(hops, diameter, "The diameter is a limit in place of the hops. Leave one out.");
    Option places = settings.get(Setting.ROOT_AT);
    List.of(root, roots)
        .forEach(
            named ->
                refuseBoth(
                    named,
                    places,
                    "Give the roots by their names or by their places. Leave one out."));
    for (Option given : List.of(root, roots, places)) {
      refuseBoth(
          given, diameter, "A diameter holds between all nodes, without a root. Leave one out.");
      if (anyRoot.flag(false)) {
        refuseBoth(given, anyRoot, "Either you or hopt chooses the root. Leave one out.");
      }
    }
  }

  /** The hop limits or the diameters; empty if neither is given. */
  public List<Integer> limits() {
    return option().hopLimits();
  }

  Option option() {
    return diameter.isSet() ? diameter : hops;
  }

  public Network applyTo(Network network) {
    Network changed = network;
    if (roots.isSet()) {
      changed =
          changed.withRoots(NameList.parse(Setting.ROOTS.key(), roots.text(), network.graph()));
    }
    if (anyRoot.isSet()) {
      changed = changed.withAnyRoot(anyRoot.flag(false));
    }
    return diameter.isSet() ? changed.withDiameter() : changed;
  }

  private static void refuseBoth(Option first, Option second, Object advice) {
    if (first.isSet() && second.isSet()) {
      throw new HoptException(
          Message.of("%s and %s are both given. %s", first.remedy(), second.remedy(), advice));
    }
  }
}
