package io.github.hopt.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The links of a graph as they were given, numbered from 0 in that order, with parallel links and
 * loops. The straight links of a graph of points are not listed.
 */
public final class Links {
  private static final List<String> STATUSES = Attribute.STATUS.words();
  private static final int EXISTING = STATUSES.indexOf("existing");
  private static final int REQUIRED = STATUSES.indexOf("required");
  private static final int BLOCKED = STATUSES.indexOf("blocked");
  private static final int KEPT = STATUSES.indexOf("kept");

  // Link e leads from ends[2e] to ends[2e + 1]. The index of an end stands for the arc leaving it.
  private int[] ends = new int[32];
  private final BitSet oneWay = new BitSet();
  private final Map<Integer, List<Point>> courses = new HashMap<>();
  final AttributeValues values;
  private int count;

  Links() {
    values = new AttributeValues(Attribute.OF_LINKS);
  }

  Links(Links other) {
    ends = Arrays.copyOf(other.ends, 2 * other.count);
    oneWay.or(other.oneWay);
    courses.putAll(other.courses);
    values = other.values.copy();
    count = other.count;
  }

  int add(int first, int second, boolean isOneWay, List<Point> course) {
    if (2 * count == ends.length) {
      ends = Arrays.copyOf(ends, 4 * count + 2);
    }
    ends[2 * count] = first;
    ends[2 * count + 1] = second;
    oneWay.set(count, isOneWay);
    if (!course.isEmpty()) {
      courses.put(count, List.copyOf(course));
    }
    return count++;
  }

  int end(int index) {
    return ends[index];
  }

  boolean hasOneWay() {
    return !oneWay.isEmpty();
  }

  /** The number of links. */
  public int count() {
    return count;
  }

  /** The node that the link was given with first: the parent, if it is one-way. */
  public int first(int link) {
    return ends[2 * Objects.checkIndex(link, count)];
  }

  /** The link's other node. */
  public int second(int link) {
    return ends[2 * Objects.checkIndex(link, count) + 1];
  }

  /** Whether only its first node can be the parent. */
  public boolean isOneWay(int link) {
    return oneWay.get(link);
  }

  /** The polyline that the link follows from its first node on; empty if the input gives none. */
  public List<Point> course(int link) {
    return courses.getOrDefault(link, List.of());
  }

  /** The same from one of its two nodes on. */
  public List<Point> course(int link, int from) {
    List<Point> points = new ArrayList<>(course(link));
    if (from != first(link)) {
      Collections.reverse(points);
    }
    return Collections.unmodifiableList(points);
  }

  /** The attribute as it was given, or its {@linkplain Attribute#absent value for none}. */
  public double value(Attribute attribute, int link) {
    return values.get(attribute, Objects.checkIndex(link, count));
  }

  /** Whether some link has the attribute. */
  public boolean has(Attribute attribute) {
    return values.has(attribute);
  }

  /** What a tree pays for the link: nothing if it exists already. */
  public double cost(int link) {
    return exists(link) ? 0 : value(Attribute.LINK_COST, link);
  }

  /** The link's length, or else what it costs to build. */
  public double length(int link) {
    double given = value(Attribute.LENGTH, link);
    return Double.isNaN(given) ? value(Attribute.LINK_COST, link) : given;
  }

  /** Whether the link is built already. */
  public boolean exists(int link) {
    return status(link) == EXISTING || status(link) == KEPT;
  }

  /** Whether every tree must hold the link. */
  public boolean isRequired(int link) {
    return status(link) == REQUIRED || status(link) == KEPT;
  }

  /** Whether no tree may hold the link. */
  public boolean isBlocked(int link) {
    return status(link) == BLOCKED;
  }

  private int status(int link) {
    return (int) value(Attribute.STATUS, link);
  }
}
