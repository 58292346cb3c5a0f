package io.github.hopt.io.internal.columns;

import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the user says about one table: the column of each role, and conventions about cells such as
 * "ids=loose".
 */
public final class ColumnChoices {
  /** Leaves everything to be guessed, for a table that no setting is about. */
  public static final ColumnChoices NONE = new ColumnChoices("", List.of(), Map.of(), Map.of());

  private static final List<String> CONVENTIONS = List.of("decimal", "ids", "missing");
  private static final Map<String, String> ALLOWED =
      Map.of("decimal", "point or comma", "ids", "exact or loose");
  private static final Pattern QUOTED = Pattern.compile("^([\"'])(.*)\\1$");
  // What other settings imply. No user can write these entries.
  private static final String POINTS = "are points";
  private static final String SAME_COST = "same cost";

  private final String setting;
  private final List<Attribute> attributes;
  // A setting to paste repeats all that was given, also what is not in force for this table.
  private final Map<String, String> given;
  private final Map<String, String> inForce;

  private ColumnChoices(
      String setting,
      List<Attribute> attributes,
      Map<String, String> given,
      Map<String, String> inForce) {
    this.setting = setting;
    this.attributes = attributes;
    this.given = given;
    this.inForce = inForce;
  }

  /**
   * Reads a text such as "from=A,to=B,cost=3" for a setting that takes these roles and attributes.
   */
  public static ColumnChoices parse(
      String setting, String text, List<Role> roles, List<Attribute> attributes) {
    List<String> words =
        Stream.of(
                roles.stream().map(Role::word),
                attributes.stream().map(Attribute::name),
                CONVENTIONS.stream())
            .flatMap(each -> each)
            .distinct()
            .toList();
    // A heading may hold commas.
    String between =
        "(?i)[,;](?=\\s*+(?:\\w++\\s*+=|(?:" + String.join("|", words) + ")\\s*+(?:[,;]|$)|$))";
    Map<String, String> entries = new LinkedHashMap<>();
    for (String entry :
        Stream.of(text.split(between, -1)).filter(each -> !each.isBlank()).toList()) {
      String[] sides = entry.split("=", 2);
      String word = Names.lowerCase(Names.trim(sides[0]));
      String value = QUOTED.matcher(Names.trim(sides[sides.length - 1])).replaceFirst("$2");
      String allowed = ALLOWED.getOrDefault(word, value);
      if (value.isEmpty()
          || (sides.length < 2 && (!words.contains(word) || CONVENTIONS.contains(word)))) {
        throw refused(setting, text, Names.quote(entry) + " is not a role, '=' and a column");
      } else if (entries.put(word, value) != null) {
        throw refused(setting, text, Names.quote(word) + " stands twice");
      } else if (!words.contains(word)) {
        throw refused(setting, text, Names.quote(word) + " is none of " + String.join(", ", words));
      } else if (ALLOWED.containsKey(word) && !value.matches(allowed.replace(" or ", "|"))) {
        throw refused(setting, text, Names.quote(word) + " must be " + allowed);
      }
    }
    ColumnChoices choices = new ColumnChoices(setting, attributes, entries, entries);
    if (choices.namesPlane() && choices.namesGlobe()) {
      throw refused(setting, text, "x or y stands beside lat or lon");
    }
    return choices;
  }

  private static HoptException refused(String setting, String text, String fault) {
    Remedy example =
        new Remedy(setting, setting.equals("columns") ? "from=A,to=B,cost=3" : "key=id,name=2");
    return new HoptException(
        Message.of(
            "%s is %s, where %s. Write it like %s",
            Remedy.of(setting), Names.quote(text), fault, example));
  }

  /** The setting, for a message that only names it. */
  public Remedy setting() {
    return Remedy.of(setting);
  }

  /** The attributes that the table may give. */
  public List<Attribute> attributes() {
    return attributes;
  }

  /** The value of a convention, or the column of a role or an attribute. */
  public Optional<String> value(String word) {
    return Optional.ofNullable(inForce.get(word));
  }

  public Optional<String> value(Role role) {
    return value(role.word()).filter(value -> role != Role.COST || !value.equals("none"));
  }

  public boolean has(Role role) {
    return value(role).isPresent();
  }

  public boolean has(String word) {
    return inForce.containsKey(word);
  }

  public boolean says(String word, String value) {
    return value.equals(inForce.get(word));
  }

  public boolean isEmpty() {
    return inForce.isEmpty();
  }

  /** The roles that are given, in their order. */
  public List<Role> roles() {
    return inForce.keySet().stream()
        .flatMap(word -> Role.named(word).stream())
        .filter(this::has)
        .toList();
  }

  public boolean namesLinks() {
    return has(Role.FROM) || has(Role.TO) || has(Role.COST);
  }

  public boolean namesPlane() {
    return has(Role.X) || has(Role.Y);
  }

  public boolean namesGlobe() {
    return has(Role.LATITUDE) || has(Role.LONGITUDE);
  }

  /** Whether the file's costs are not wanted. */
  public boolean ignoresCosts() {
    return says("cost", "none") || has(SAME_COST);
  }

  /** Whether the user says that this cell stands for no node and no link. 0 is also 0.0. */
  public boolean callsMissing(String cell) {
    String missing = inForce.getOrDefault("missing", "nothing");
    return !missing.equals("nothing")
        && (missing.equals(cell)
            || Numbers.parse(missing) == Numbers.parse(cell.replace(',', '.')));
  }

  /** The values that can only be headings, since they are no positions from 1. */
  public List<String> headings() {
    return Stream.concat(roles().stream().map(Role::word), attributes.stream().map(Attribute::name))
        .flatMap(word -> value(word).stream())
        .filter(value -> !value.equals("none"))
        .filter(value -> !Numbers.isDigits(value) || value.startsWith("0"))
        .toList();
  }

  /** Without the attributes whose headings fail the test. */
  public ColumnChoices onlyAttributes(Predicate<String> kept) {
    Map<String, String> fewer = new LinkedHashMap<>(inForce);
    List<String> dropped = headings().stream().filter(kept.negate()).toList();
    attributes.forEach(
        attribute -> dropped.forEach(heading -> fewer.remove(attribute.name(), heading)));
    return new ColumnChoices(setting, attributes, given, fewer);
  }

  /** Without the roles that fail the test. */
  public ColumnChoices only(Predicate<Role> kept) {
    Map<String, String> fewer = new LinkedHashMap<>(inForce);
    roles().stream().filter(kept.negate()).map(Role::word).forEach(fewer::remove);
    return new ColumnChoices(setting, attributes, given, fewer);
  }

  /**
   * With the roles of the other choices that pass the test, as if they were given here, and with
   * their conventions.
   */
  public ColumnChoices inheriting(ColumnChoices other, Predicate<Role> inherited) {
    Map<String, String> all = new LinkedHashMap<>();
    other.roles().stream()
        .filter(inherited)
        .forEach(role -> all.put(role.word(), other.value(role).orElseThrow()));
    Map<String, String> repeated = merged(all, given);
    CONVENTIONS.forEach(word -> other.value(word).ifPresent(value -> all.put(word, value)));
    return new ColumnChoices(setting, attributes, repeated, merged(all, inForce));
  }

  /** With entries such as "cost=length" that hold unless the user says otherwise. */
  public ColumnChoices orElse(String entries) {
    return new ColumnChoices(setting, attributes, given, merged(entries(entries), inForce));
  }

  public ColumnChoices withSameCost() {
    return orElse(SAME_COST + "=yes");
  }

  /** For a table about which another setting says what only points or nodes can have. */
  public ColumnChoices expectingPoints() {
    return orElse(POINTS + "=yes");
  }

  public boolean expectsPoints() {
    return has(POINTS);
  }

  /** The setting to paste: what the user gave, and entries such as "x=2,y=3". */
  public Remedy offer(String entries) {
    return new Remedy(
        setting,
        merged(given, entries(entries)).entrySet().stream()
            .sorted(Comparator.comparing(entry -> CONVENTIONS.contains(entry.getKey())))
            .map(entry -> entry.getKey() + "=" + entry.getValue())
            .collect(Collectors.joining(",")));
  }

  /** The same, unless no setting is about this table. */
  public Optional<Remedy> offerIfPossible(String entries) {
    return setting.isEmpty() ? Optional.empty() : Optional.of(offer(entries));
  }

  private static Map<String, String> entries(String text) {
    Map<String, String> entries = new LinkedHashMap<>();
    Stream.of(text.split(",", -1))
        .map(entry -> entry.split("=", 2))
        .forEach(sides -> entries.put(sides[0], sides[1]));
    return entries;
  }

  /** The later entries replace the earlier ones that they contradict. */
  private static Map<String, String> merged(
      Map<String, String> earlier, Map<String, String> later) {
    Map<String, String> all = new LinkedHashMap<>(earlier);
    if (later.containsKey("x") || later.containsKey("y")) {
      all.keySet().removeAll(List.of("lat", "lon"));
    } else if (later.containsKey("lat") || later.containsKey("lon")) {
      all.keySet().removeAll(List.of("x", "y"));
    }
    all.putAll(later);
    return all;
  }
}
