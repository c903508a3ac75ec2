package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A quarter's headline figures, and a summary of what it restated.
 *
 * @param causes of the restatements, as codes such as {@code late_data}
 */
public record ResultsNotice(
    IndexLabel family,
    YearMonth period,
    String quarter,
    LocalDate announce,
    boolean frozen,
    List<Headline> series,
    List<Restated> restated,
    int submissions,
    List<String> causes)
    implements PrivateNotice {

  /** A standard series at the quarter's end. */
  public record Headline(
      String name,
      @Nullable Double quarterly,
      @Nullable Double annual,
      @Nullable Double level,
      @Nullable String withheld) {}

  /** Numbers of months, and the largest revision in basis points. */
  public record Restated(
      String name, long revised, @Nullable Double largest, long nowPublished, long nowWithheld) {}

  @Override
  public String template() {
    return "private-results";
  }
}
