package io.github.hopt.formulation;

import io.github.hopt.problem.HoptException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.regex.Pattern;

/** The formulations that can be asked for by name: the built-in ones, then users' own. */
public final class Formulations {
  /** The name of hopt's own solver, which no formulation may take. */
  private static final String EXACT = "exact";

  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]*");

  private final Map<String, Formulation> byName = new LinkedHashMap<>();
  private final int ownCount;

  Formulations(List<Formulation> own) {
    ownCount = own.size();
    List.of(
            new Assignment(),
            new PartialOrdering(),
            new MillerTuckerZemlin(),
            new Flow(),
            new HopFlow())
        .forEach(this::add);
    own.forEach(this::add);
  }

  /** The same as {@link #load(ClassLoader)} with the current thread's class loader. */
  public static Formulations load() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return load(context == null ? Formulation.class.getClassLoader() : context);
  }

  /**
   * The built-in formulations, and those that {@link ServiceLoader} finds.
   *
   * @throws HoptException if one cannot be created, or its name is malformed or taken
   */
  public static Formulations load(ClassLoader loader) {
    List<Formulation> own = new ArrayList<>();
    try {
      ServiceLoader.load(Formulation.class, loader).forEach(own::add);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new HoptException(
          ("A formulation could not be loaded: %s%s. Each line of META-INF/services/%s must name a"
                  + " public class that implements Formulation, with a public constructor without"
                  + " parameters, compiled for this version of Java.")
              .formatted(
                  e.getMessage(),
                  e.getCause() == null ? "" : " (" + e.getCause() + ")",
                  Formulation.class.getName()),
          e);
    }
    return new Formulations(own);
  }

  /** All names, in lower case. */
  public List<String> names() {
    return List.copyOf(byName.keySet());
  }

  /** The formulation with this name, in any letter case, if there is one. */
  public Optional<Formulation> find(String name) {
    return Optional.ofNullable(byName.get(name.strip().toLowerCase(Locale.ROOT)));
  }

  /**
   * The formulation with this name, in any letter case.
   *
   * @throws HoptException listing the valid names, if there is none
   */
  public Formulation named(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new HoptException(
                    "There is no formulation '%s'. Choose from %s."
                        .formatted(name, String.join(", ", names()))));
  }

  /** The names of those that are not built in. */
  public List<String> ownNames() {
    return names().subList(byName.size() - ownCount, byName.size());
  }

  private void add(Formulation formulation) {
    String type = formulation.getClass().getName();
    String name;
    try {
      name = formulation.name();
    } catch (RuntimeException | LinkageError e) {
      throw new HoptException("%s.name() threw %s. Let it return a name.".formatted(type, e), e);
    }
    if (name == null || !NAME.matcher(name).matches()) {
      throw new HoptException(
          "The formulation %s is named '%s'. Use a letter, then letters, digits, '-' or '_'."
              .formatted(type, name));
    }
    String key = name.toLowerCase(Locale.ROOT);
    Formulation earlier = byName.putIfAbsent(key, formulation);
    if (earlier != null || key.equals(EXACT)) {
      throw new HoptException(
          "The formulation %s is named '%s', and so is %s. Give it another name."
              .formatted(
                  type,
                  name,
                  earlier == null ? "hopt's own solver" : earlier.getClass().getName()));
    }
  }
}
