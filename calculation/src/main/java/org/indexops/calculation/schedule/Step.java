package org.indexops.calculation.schedule;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.index.ScheduledReview;
import org.indexops.calculation.market.OwnDate;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.ScheduledStep;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.jspecify.annotations.Nullable;

/**
 * One step of a family's cycle. Only a postponement's has a country.
 *
 * @param index the derived index whose own review it belongs to; null for the family's cycles
 */
public record Step(
    CycleKind kind,
    String period,
    @Nullable Country country,
    StepName name,
    LocalDate date,
    @Nullable IndexId index) {
  /** The cycle that a step belongs to. */
  public record CycleKey(
      CycleKind kind, String period, @Nullable Country country, @Nullable IndexId index) {
    /** One of the family's. */
    public CycleKey(CycleKind kind, String period, @Nullable Country country) {
      this(kind, period, country, null);
    }

    public static CycleKey of(ReviewId review) {
      return new CycleKey(CycleKind.REVIEW, review.period().toString(), null, review.index());
    }

    public static CycleKey gics(YearMonth month) {
      return new CycleKey(CycleKind.GICS, month.toString(), null);
    }

    public Step step(StepName name, LocalDate date) {
      return new Step(kind, period, country, name, date, index);
    }
  }

  /** A step whatever its date. */
  public record Key(
      CycleKind kind,
      String period,
      @Nullable Country country,
      StepName name,
      @Nullable IndexId index) {
    /** One of the family's. */
    public Key(CycleKind kind, String period, @Nullable Country country, StepName name) {
      this(kind, period, country, name, null);
    }

    public static Key of(ReviewId review, StepName name) {
      return new Key(CycleKind.REVIEW, review.period().toString(), null, name, review.index());
    }

    /** Of a closed market's part of a review. */
    public static Key of(ReviewId review, Country market, StepName name) {
      return new Key(
          CycleKind.POSTPONEMENT, review.period().toString(), market, name, review.index());
    }

    /** For a step of a review or of its postponement. */
    public ReviewId review() {
      return new ReviewId(index, monthOf(period));
    }

    /** Of a suspended security's part of a review. */
    public static Key of(OwnDate suspended, StepName name) {
      return new Key(CycleKind.SUSPENSION, suspended.period(), null, name);
    }

    public Step on(LocalDate day) {
      return new Step(kind, period, country, name, day, index);
    }
  }

  /** One of the family's. */
  public Step(
      CycleKind kind, String period, @Nullable Country country, StepName name, LocalDate date) {
    this(kind, period, country, name, date, null);
  }

  public static Step of(ScheduledStep step) {
    return new Step(step.kind(), step.period(), null, step.step(), step.date());
  }

  /** Its cut-off, announcement and implementation. */
  public static List<Step> of(ScheduledReview review) {
    return review.dates().steps().stream()
        .map(step -> Key.of(review.id(), step.step()).on(step.date()))
        .toList();
  }

  public CycleKey cycle() {
    return new CycleKey(kind, period, country, index);
  }

  public Key key() {
    return new Key(kind, period, country, name, index);
  }

  public YearMonth month() {
    return monthOf(period);
  }

  /** The security whose suspension it follows, if it does. */
  public Optional<SecurityId> security() {
    return kind == CycleKind.SUSPENSION
        ? Optional.of(new SecurityId(period.split("/", 2)[1]))
        : Optional.empty();
  }

  /** For a step of a review or of its postponement. */
  public ReviewId review() {
    return key().review();
  }

  public Step on(LocalDate day) {
    return key().on(day);
  }

  /** A suspension's period has its security after the month. */
  private static YearMonth monthOf(String period) {
    // Planning asks this of every open review, and a formatter is slow.
    return YearMonth.of(Integer.parseInt(period, 0, 4, 10), Integer.parseInt(period, 5, 7, 10));
  }
}
