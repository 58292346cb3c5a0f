package io.github.hopt.exact.internal.evidence;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the problem of a proof that the checker has accepted, and tries every tree. */
final class EveryTree {
  private static final Map<String, Optional<BigDecimal>> KNOWN = new HashMap<>();

  private record Arc(int tail, int head, List<BigDecimal> amounts) {}

  private final String statement;
  private final List<Arc> arcs = new ArrayList<>();
  private final Set<Integer> terminals = new HashSet<>();
  private final Map<Integer, BigDecimal> prizes = new HashMap<>();
  private final List<BigDecimal> limits = new ArrayList<>();
  private Optional<BigDecimal> budget = Optional.empty();
  private int root;
  private Optional<BigDecimal> best = Optional.empty();

  EveryTree(String proof) {
    statement = proof.replaceFirst("(?s)\\s(tree|claim).*", "");
    for (String entry : statement.split("\\s+(?=[a-z])", -1)) {
      List<String> words = List.of(entry.trim().split("\\s+"));
      List<String> rest = words.subList(1, words.size());
      switch (words.get(0)) {
        case "root" -> root = Integer.parseInt(rest.get(0));
        case "terminals" -> rest.forEach(this::addTerminals);
        case "prize" -> prizes.put(Integer.parseInt(rest.get(0)), new BigDecimal(rest.get(1)));
        case "limit" -> limits.add(new BigDecimal(rest.get(0)));
        case "budget" -> budget = Optional.of(new BigDecimal(rest.get(0)));
        case "link", "arc" -> {
          List<BigDecimal> amounts = rest.stream().skip(2).map(BigDecimal::new).toList();
          for (int way = words.get(0).equals("link") ? 1 : 0; way >= 0; way--) {
            arcs.add(
                new Arc(
                    Integer.parseInt(rest.get(way)), Integer.parseInt(rest.get(1 - way)), amounts));
          }
        }
        default -> {}
      }
    }
  }

  private void addTerminals(String range) {
    List<String> ends = List.of(range.split("-"));
    IntStream.rangeClosed(
            Integer.parseInt(ends.get(0)), Integer.parseInt(ends.get(ends.size() - 1)))
        .forEach(terminals::add);
  }

  Optional<BigDecimal> optimum() {
    return KNOWN.computeIfAbsent(
        statement,
        unknown -> {
          grow(
              new HashMap<>(Map.of(root, Collections.nCopies(limits.size(), BigDecimal.ZERO))),
              BigDecimal.ZERO,
              arcs);
          return best;
        });
  }

  /** The first arc that leaves the tree is either taken, or never taken. */
  private void grow(Map<Integer, List<BigDecimal>> depths, BigDecimal cost, List<Arc> open) {
    Optional<Arc> next =
        open.stream()
            .filter(arc -> depths.containsKey(arc.tail) && !depths.containsKey(arc.head))
            .findFirst();
    if (next.isEmpty()) {
      offer(depths.keySet(), cost);
      return;
    }
    Arc arc = next.get();
    List<Arc> others = new ArrayList<>(open);
    others.remove(arc);
    grow(depths, cost, others);
    List<BigDecimal> own =
        IntStream.range(0, limits.size())
            .mapToObj(k -> depths.get(arc.tail).get(k).add(arc.amounts.get(k + 1)))
            .toList();
    if (IntStream.range(0, limits.size()).allMatch(k -> own.get(k).compareTo(limits.get(k)) <= 0)) {
      depths.put(arc.head, own);
      grow(depths, cost.add(arc.amounts.get(0)), others);
      depths.remove(arc.head);
    }
  }

  private void offer(Set<Integer> nodes, BigDecimal cost) {
    if (nodes.containsAll(terminals) && cost.compareTo(budget.orElse(cost)) <= 0) {
      BigDecimal value =
          prizes.keySet().stream()
              .filter(node -> nodes.contains(node) == budget.isPresent())
              .map(prizes::get)
              .reduce(budget.isPresent() ? BigDecimal.ZERO : cost, BigDecimal::add);
      best =
          Optional.of(
              budget.isPresent() ? value.max(best.orElse(value)) : value.min(best.orElse(value)));
    }
  }
}
