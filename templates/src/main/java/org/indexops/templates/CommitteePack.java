package org.indexops.templates;

import freemarker.core.HTMLOutputFormat;
import java.util.List;
import java.util.Map;

/**
 * All that one approval releases, as one printable document. Every figure is already in words.
 *
 * @param title the index's name
 * @param occasion such as {@code February 2027 review}
 * @param approved false for a draft, which is stored nowhere
 */
public record CommitteePack(
    String title,
    String occasion,
    int version,
    boolean approved,
    List<Fact> facts,
    List<Section> sections) {
  private static final TemplateSet TEMPLATES =
      new TemplateSet(HTMLOutputFormat.INSTANCE, "charts.ftlh", null);

  /** One item of the heading, such as a date. */
  public record Fact(String label, String value) {}

  /** A table's column. */
  public record Column(String heading, Kind kind) {
    /** Only text may break across lines. Numbers are set to the right. */
    public enum Kind {
      TEXT,
      CODE,
      NUMBER
    }

    public static Column text(String heading) {
      return new Column(heading, Kind.TEXT);
    }

    public static Column code(String heading) {
      return new Column(heading, Kind.CODE);
    }

    public static Column number(String heading) {
      return new Column(heading, Kind.NUMBER);
    }
  }

  /** Paragraphs, and then a table if it has columns. A table with no rows reads "None". */
  public record Section(
      String title, List<String> paragraphs, List<Column> columns, List<List<String>> rows) {}

  /** One file, which fetches nothing. */
  public String html(String provider) {
    return TEMPLATES.fill("committee-pack.ftlh", Map.of("provider", provider, "pack", this));
  }
}
