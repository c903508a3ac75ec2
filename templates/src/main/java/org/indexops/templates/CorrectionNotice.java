package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Published levels are restated, or holdings are put right without that.
 *
 * @param through the last day published
 * @param indexes how many have restated levels; {@code levels} has the most affected
 */
public record CorrectionNotice(
    IndexLabel family,
    int number,
    LocalDate announce,
    boolean restated,
    LocalDate through,
    int indexes,
    List<Moved> levels,
    List<Held> holdings,
    List<Dividend> dividends,
    List<Corrected> inputs)
    implements Notice {
  /** One input that was corrected. A tax rate has no date. */
  public record Corrected(
      String about, @Nullable LocalDate date, String input, String was, String now) {}

  public CorrectionNotice(
      IndexLabel family,
      int number,
      LocalDate announce,
      boolean restated,
      LocalDate through,
      int indexes,
      List<Moved> levels,
      List<Held> holdings) {
    this(
        family, number, announce, restated, through, indexes, levels, holdings, List.of(),
        List.of());
  }

  public CorrectionNotice(
      IndexLabel family,
      int number,
      LocalDate announce,
      boolean restated,
      LocalDate through,
      int indexes,
      List<Moved> levels,
      List<Held> holdings,
      List<Dividend> dividends) {
    this(
        family, number, announce, restated, through, indexes, levels, holdings, dividends,
        List.of());
  }

  /** What the next close reinvests for each share, or takes back if it is negative. */
  public record Dividend(SecurityLabel security, double amount, String currency) {}

  /** The level of one index that moved most. */
  public record Moved(
      String index,
      LocalDate from,
      LocalDate date,
      String series,
      double published,
      double restated,
      double basisPoints,
      @Nullable Integer decimals) {
    public Moved(
        String index,
        LocalDate from,
        LocalDate date,
        String series,
        double published,
        double restated,
        double basisPoints) {
      this(index, from, date, series, published, restated, basisPoints, null);
    }

    /** As {@link IndexLabel#levelFormat()}. */
    public @Nullable String levelFormat() {
      return IndexLabel.levelFormat(decimals);
    }
  }

  /** Shares × FIF × capping factor after the last close; 0 where it is not held. */
  public record Held(String index, SecurityLabel security, double was, double now) {}

  @Override
  public String template() {
    return "correction";
  }

  @Override
  public YearMonth period() {
    return YearMonth.from(announce);
  }
}
