package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;

/** Series whose composition changed materially, or that are suspended, or that resume. */
public record SeriesNotice(
    IndexLabel family,
    YearMonth period,
    String quarter,
    LocalDate announce,
    Kind kind,
    List<Affected> series)
    implements PrivateNotice {

  /** What happened to them. */
  public enum Kind {
    COMPOSITION("change of composition"),
    SUSPENDED("suspension of series"),
    RESUMED("resumption of series");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }

    public String code() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A series, and the month in which it happened.
   *
   * @param causes of a change of composition, as codes such as {@code late_data}
   */
  public record Affected(String name, YearMonth month, List<String> causes) {}

  @Override
  public String template() {
    return "private-series";
  }
}
