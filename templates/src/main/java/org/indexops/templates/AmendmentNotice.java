package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What has changed since a review, or a month's GICS changes, were announced.
 *
 * @param amends {@code review} or {@code gics}
 * @param number from 1, within that review or month
 */
public record AmendmentNotice(
    IndexLabel family,
    YearMonth period,
    String amends,
    int number,
    LocalDate announce,
    LocalDate implement,
    List<Line> lines)
    implements Notice {

  /** One security in one index. */
  public record Line(
      IndexLabel index, SecurityLabel security, Outcome was, Outcome now, String reason) {}

  /**
   * What becomes of it.
   *
   * @param code {@code add}, {@code delete}, {@code revise}, {@code stay} or {@code none}
   */
  public record Outcome(String code, @Nullable Double shares, @Nullable Double fif) {}

  public AmendmentNotice {
    lines = List.copyOf(lines);
  }

  @Override
  public String template() {
    return "amendment";
  }
}
