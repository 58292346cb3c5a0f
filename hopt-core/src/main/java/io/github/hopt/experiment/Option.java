package io.github.hopt.experiment;

import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Remedy;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A property as the user gave it. Each reading of it either succeeds or throws a {@link
 * HoptException} that names the property, its text and what would do.
 *
 * @param name such as {@code hopt.hops}
 * @param text its value without surrounding space; empty if it is not set
 */
@Deprecated
public record Option(String name, String text) {
  private static final String PREFIX = "hopt.";
  private static final int MOST_HOP_LIMITS = 10_000;
  private static final double LONGEST_SECONDS = 365 * 24 * 3600;
  private static final Pattern QUANTITY = Pattern.compile("(\\d*[.,]?\\d+)\\s*(\\w*)");
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\s*\\.\\.\\s*(\\d{1,9}))?");
  private static final Map<String, Integer> SECONDS = Map.of("|s", 1, "m|min", 60, "h", 3600);
  private static final Map<String, Integer> MEGABYTES = Map.of("mi?b?", 1, "gi?b?", 1024);
  private static final Pattern SHARD = Pattern.compile("(\\d{1,9})\\s*/\\s*(\\d{1,9})");

  /** The property {@code hopt.NAME}, whose value is null where it is not set. */
  public static Option of(String name, @Nullable String value) {
    return new Option(PREFIX + name, value == null ? "" : value.strip());
  }

  public boolean isSet() {
    return !text.isEmpty();
  }

  /** The comma-separated entries, each once. */
  public List<String> list() {
    List<String> entries =
        Arrays.stream(text.split(",", -1))
            .map(String::strip)
            .filter(entry -> !entry.isEmpty())
            .distinct()
            .toList();
    if (entries.isEmpty() && isSet()) {
      throw wrong("Give at least one entry between the commas.");
    }
    return entries;
  }

  /** True or false; {@code otherwise} if it is not set. */
  public boolean flag(boolean otherwise) {
    return isSet() ? Boolean.parseBoolean(oneOf(text, List.of("true", "false"))) : otherwise;
  }

  /** The constant of this name, in any letter case; {@code otherwise} if it is not set. */
  public <E extends Enum<E>> E choice(E otherwise) {
    return isSet() ? constant(text, otherwise.getDeclaringClass()) : otherwise;
  }

  /** The listed constants, in any letter case; none if it is not set. */
  public <E extends Enum<E>> List<E> choices(Class<E> type) {
    return list().stream().map(entry -> constant(entry, type)).distinct().toList();
  }

  /** The listed names, in any letter case, as {@code valid} spells them. */
  public List<String> names(List<String> valid) {
    return list().stream().map(entry -> oneOf(entry, valid)).distinct().toList();
  }

  /** Hop limits such as {@code 4}, {@code 3,5} or {@code 2..10}, ascending; none if not set. */
  public List<Integer> hopLimits() {
    Set<Integer> limits = new TreeSet<>();
    for (String entry : list()) {
      Matcher range = match(RANGE, entry, "Give whole numbers from 0 up, such as 4, 3,5 or 2..10.");
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (last < first) {
        throw wrong("That range is empty. Write " + last + ".." + first + ".");
      }
      if (limits.size() + last - first >= MOST_HOP_LIMITS) {
        throw wrong("Give at most " + MOST_HOP_LIMITS + " values.");
      }
      IntStream.rangeClosed(first, last).forEach(limits::add);
    }
    return List.copyOf(limits);
  }

  /** A time such as {@code 60}, {@code 90s}, {@code 10m} or {@code 10h}, in seconds. */
  public double seconds(double otherwise) {
    String advice = "Give a time above 0 and up to a year, such as 60, 90s, 10m or 10h.";
    return isSet() ? quantity(SECONDS, Double.MIN_VALUE, LONGEST_SECONDS, advice) : otherwise;
  }

  /** A size such as {@code 512m} or {@code 4g}, in megabytes. */
  public OptionalInt megabytes() {
    String advice = "Give a size from 32m up, with its unit, such as 512m or 4g.";
    return isSet()
        ? OptionalInt.of((int) quantity(MEGABYTES, 32, Integer.MAX_VALUE, advice))
        : OptionalInt.empty();
  }

  /** A factor from 1 up. */
  public OptionalDouble factor() {
    String advice = "Give a factor from 1 up, such as 1.5 for half as long again.";
    return isSet()
        ? OptionalDouble.of(quantity(Map.of("", 1), 1, Double.MAX_VALUE, advice))
        : OptionalDouble.empty();
  }

  /** A whole number within the given range; {@code otherwise} if it is not set. */
  public long whole(long least, long most, long otherwise) {
    if (!isSet()) {
      return otherwise;
    }
    String advice = "Give a whole number from " + least + " to " + most + ".";
    long number;
    try {
      number = Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw wrong(advice);
    }
    if (number < least || number > most) {
      throw wrong(advice);
    }
    return number;
  }

  /** A shard such as {@code 2/3}; the whole matrix if it is not set. */
  public Shard shard() {
    if (!isSet()) {
      return Shard.WHOLE;
    }
    String advice = "Give i/n with i from 1 to n, such as 2/3.";
    Matcher parts = match(SHARD, text, advice);
    int index = Integer.parseInt(parts.group(1));
    int count = Integer.parseInt(parts.group(2));
    if (index < 1 || index > count) {
      throw wrong(advice);
    }
    return new Shard(index, count);
  }

  /** The relations between the LPs of these methods: the paper's by default, or {@code none}. */
  public List<Relation> relations(List<Method> methods) {
    if (!isSet()) {
      return Relation.PAPER.appliesTo(methods) ? List.of(Relation.PAPER) : List.of();
    }
    if (text.equalsIgnoreCase("none")) {
      return List.of();
    }
    List<String> relaxed =
        methods.stream().filter(method -> method.stage() == Stage.LP).map(Method::model).toList();
    return list().stream().map(entry -> relation(entry, relaxed)).distinct().toList();
  }

  /** The failure to throw where the value will not do. */
  public HoptException wrong(String advice) {
    return wrong(Message.of(advice));
  }

  /** The same with advice that may name settings. */
  public HoptException wrong(Message advice) {
    return new HoptException(Message.of("%s is '%s'. %s", remedy(), text, advice));
  }

  /** The setting, for a message that names it. */
  public Remedy remedy() {
    return Remedy.of(name.startsWith(PREFIX) ? name.substring(PREFIX.length()) : name);
  }

  private Relation relation(String entry, List<String> relaxed) {
    List<String> models =
        Arrays.stream(entry.toLowerCase(Locale.ROOT).split(">=?", -1)).map(String::strip).toList();
    if (models.size() != 2 || models.contains("") || models.get(0).equals(models.get(1))) {
      throw wrong(
          "Give relations between two models, such as 'pop>=assignment' or 'pop>assignment', or none.");
    }
    for (String model : models) {
      if (!relaxed.contains(model)) {
        throw wrong(
            Message.of(
                "The run has no LP of '%s' (it has: %s). See %s and %s.",
                model,
                relaxed.isEmpty() ? "none" : String.join(", ", relaxed),
                Remedy.of("models"),
                Remedy.of("stages")));
      }
    }
    return entry.contains(">=")
        ? new Relation(models.get(0), models.get(1))
        : Relation.strict(models.get(0), models.get(1));
  }

  private <E extends Enum<E>> E constant(String entry, Class<E> type) {
    // Problems go by their capitals; every other choice is spelled in lower case.
    List<String> valid =
        Arrays.stream(type.getEnumConstants())
            .map(
                each ->
                    each instanceof Problem ? each.name() : each.name().toLowerCase(Locale.ROOT))
            .toList();
    return Enum.valueOf(type, oneOf(entry, valid).toUpperCase(Locale.ROOT));
  }

  private String oneOf(String entry, List<String> valid) {
    String unknown = entry.equals(text) ? "" : "'" + entry + "' is not known. ";
    return valid.stream()
        .filter(entry::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> wrong(unknown + "Choose from " + String.join(", ", valid) + "."));
  }

  private Matcher match(Pattern pattern, String entry, String advice) {
    Matcher matcher = pattern.matcher(entry.toLowerCase(Locale.ROOT));
    if (!matcher.matches()) {
      throw wrong(advice);
    }
    return matcher;
  }

  /** A number times its unit. The units go by patterns for their spellings. */
  private double quantity(Map<String, Integer> units, double least, double most, String advice) {
    Matcher parts = match(QUANTITY, text, advice);
    double number = Double.parseDouble(parts.group(1).replace(',', '.'));
    return units.entrySet().stream()
        .filter(unit -> parts.group(2).matches(unit.getKey()))
        .map(unit -> number * unit.getValue())
        .filter(value -> value >= least && value <= most)
        .findFirst()
        .orElseThrow(() -> wrong(advice));
  }
}
