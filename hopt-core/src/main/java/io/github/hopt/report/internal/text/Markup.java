package io.github.hopt.report.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Writes HTML or SVG, escaping all text and attribute values. Attributes come as name, value, name,
 * value; a {@code Double} among them is a length in pixels, and an empty value is left out.
 */
public final class Markup {
  private final Appendable out;
  private final Deque<String> unclosed = new ArrayDeque<>();

  /** Collects the markup for {@link #toString}. */
  public Markup() {
    this(new StringBuilder());
  }

  /** Streams the markup. A failure to write is an {@link UncheckedIOException}. */
  public Markup(Appendable out) {
    this.out = out;
  }

  /** Starts an HTML page, up to its title. It may fetch nothing but what {@code policy} adds. */
  public Markup startPage(String title, String policy) {
    return trusted(
            """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" \
      content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'%s">
      """
                .formatted(policy))
        .element("title", "hopt: " + title);
  }

  /** A whole SVG document on white. The style and the content must be markup of our own. */
  public Markup svgDocument(
      String id, String title, double width, double height, String style, String content) {
    return trusted("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
        .open(
            "svg",
            "xmlns",
            "http://www.w3.org/2000/svg",
            "id",
            id,
            "width",
            width,
            "height",
            height,
            "viewBox",
            "0 0 " + pixels(width) + " " + pixels(height))
        .element("title", title)
        .trusted("<style>\n" + style + "</style>\n")
        .empty("rect", "width", width, "height", height, "fill", "#fff")
        .trusted(content)
        .closeLine();
  }

  public Markup open(String tag, Object... attributes) {
    unclosed.push(tag);
    return trusted(start(tag, attributes) + ">");
  }

  public Markup close() {
    return trusted("</" + unclosed.pop() + ">");
  }

  /** Closes an element and the line, so that the file suits grep and diff. */
  public Markup closeLine() {
    return close().trusted("\n");
  }

  public Markup element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close();
  }

  public Markup empty(String tag, Object... attributes) {
    return trusted(start(tag, attributes) + "/>");
  }

  public Markup text(String text) {
    return trusted(Escape.xml(text));
  }

  /** Adds markup of our own, which must hold nothing of the user's. */
  public Markup trusted(String markup) {
    try {
      out.append(markup);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  /** A length to a tenth of a pixel. */
  public static String pixels(double length) {
    long tenths = Math.round(length * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  /** A point as SVG paths and transforms spell it. */
  public static String point(double x, double y) {
    return pixels(x) + "," + pixels(y);
  }

  @Override
  public String toString() {
    return out.toString();
  }

  private static StringBuilder start(String tag, Object[] attributes) {
    StringBuilder out = new StringBuilder("<").append(tag);
    for (int name = 0; name < attributes.length; name += 2) {
      Object value = attributes[name + 1];
      String text = value instanceof Double length ? pixels(length) : Escape.xml(value.toString());
      if (!text.isEmpty()) {
        out.append(' ').append(attributes[name]).append("=\"").append(text).append('"');
      }
    }
    return out;
  }
}
