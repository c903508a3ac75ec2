package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A review's changes to one security wait because it is suspended.
 *
 * @param planned the review's implementation day
 * @param limit they are cancelled if it is still suspended then
 * @param implement the new implementation close, once it is confirmed
 * @param why they are cancelled, if they are
 */
public record SuspensionNotice(
    IndexLabel family,
    YearMonth period,
    SecurityLabel security,
    Stage stage,
    LocalDate announce,
    LocalDate planned,
    LocalDate limit,
    @Nullable LocalDate implement,
    @Nullable String why,
    List<Line> changes)
    implements Notice {

  /** What clients are told. */
  public enum Stage {
    /** The review's day is still to come. */
    EXPECTED,
    POSTPONED,
    CONFIRMED,
    CANCELLED
  }

  /** One change to one index. */
  public record Line(IndexLabel index, PostponementNotice.Kind kind) {}

  public SuspensionNotice {
    changes = List.copyOf(changes);
  }

  @Override
  public String template() {
    return "suspension";
  }
}
