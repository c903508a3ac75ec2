package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One country's review changes wait because its market was closed. Open markets go ahead.
 *
 * @param closedOn the planned implementation day
 * @param announce the day of this notice
 * @param implement the new implementation close: null in the first notice, stated in the confirming
 *     one
 * @param withdrawn the changes do not wait after all, and {@code implement} is the review's own day
 * @param earlyInclusions those announced for the review's close, which wait with it
 * @param capped the indexes that are capped on both days
 * @param standardAlone its lesser changes go ahead
 */
public record PostponementNotice(
    IndexLabel family,
    YearMonth period,
    CountryLabel country,
    LocalDate closedOn,
    LocalDate announce,
    @Nullable LocalDate implement,
    List<Waiting> indexes,
    boolean withdrawn,
    List<SecurityLabel> earlyInclusions,
    List<IndexLabel> capped,
    boolean standardAlone)
    implements Notice {

  /** The changes to one index that wait. */
  public record Waiting(IndexLabel index, List<Line> changes) {
    public Waiting {
      changes =
          SecurityLabel.sorted(changes, Line::security).stream()
              .sorted(Comparator.comparing(Line::kind))
              .toList();
    }
  }

  /** One change that waits. */
  public record Line(SecurityLabel security, Kind kind) {}

  /** What was to happen to a security. */
  public enum Kind {
    ADD("Addition"),
    DELETE("Deletion"),
    SHARES("Number of shares"),
    FIF("Foreign inclusion factor");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  public PostponementNotice {
    indexes = List.copyOf(indexes);
    earlyInclusions = List.copyOf(earlyInclusions);
    capped = List.copyOf(capped);
  }

  /** Of all the market's changes. */
  public PostponementNotice(
      IndexLabel family,
      YearMonth period,
      CountryLabel country,
      LocalDate closedOn,
      LocalDate announce,
      @Nullable LocalDate implement,
      List<Waiting> indexes,
      boolean withdrawn,
      List<SecurityLabel> earlyInclusions,
      List<IndexLabel> capped) {
    this(
        family,
        period,
        country,
        closedOn,
        announce,
        implement,
        indexes,
        withdrawn,
        earlyInclusions,
        capped,
        false);
  }

  /** Of the review's own changes alone. */
  public PostponementNotice(
      IndexLabel family,
      YearMonth period,
      CountryLabel country,
      LocalDate closedOn,
      LocalDate announce,
      @Nullable LocalDate implement,
      List<Waiting> indexes) {
    this(
        family, period, country, closedOn, announce, implement, indexes, false, List.of(),
        List.of());
  }

  @Override
  public String template() {
    return "postponement";
  }
}
