package org.indexops.calculation.methodology;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.indexops.calculation.index.CutOffSchedule;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.Timetable;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Postponements;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.market.Trading;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.CutOffs;
import org.indexops.calendars.cycle.ReviewSchedule;

/**
 * Says when a calculation needs earlier closes, or months of them with their volumes. Ordinary
 * closes never do.
 */
public final class TradingNeeds {
  private TradingNeeds() {}

  /**
   * For closing the days after one up to another; or, if they are the same, for a step after that
   * day's close.
   */
  public static Optional<Trading.Window> of(Facts facts, LocalDate from, LocalDate to) {
    IndexDefinition root = facts.family().root();
    int months = Methodologies.of(root).monthsOfTrading();
    if (months == 0) {
      return Optional.empty();
    }
    LocalDate base = root.baseDate();
    boolean selects =
        from.equals(to)
            ? to.equals(base)
                || facts.timetable().reviewSchedule().orElseThrow().touching(to, to).stream()
                    .anyMatch(review -> review.cutOff().equals(to))
            : base.isAfter(from) && !base.isAfter(to);
    LocalDate day = from.equals(to) ? to : base;
    return selects
        ? Optional.of(new Trading.Window(lastMonth(facts, day).minusMonths(months).atDay(1), day))
        : Optional.empty();
  }

  /** As {@link #of}, for the fields of all the family's indexes that are defined by rules. */
  public static Optional<Trading.Window> history(Facts facts, LocalDate from, LocalDate to) {
    return facts.family().indexes().stream()
        .flatMap(index -> Methodologies.of(index).historyRead(facts, index, from, to).stream())
        .reduce(Trading.Window::span);
  }

  /** Adds to some days' closes the months of trading that they need, if any. */
  public static Prices complete(
      Prices closes,
      Facts facts,
      LocalDate from,
      LocalDate to,
      Function<Trading.Window, Trading> read) {
    return new Prices(
        closes.closes(),
        of(facts, from, to).map(read).orElse(null),
        history(facts, from, to).map(read).orElse(null),
        false);
  }

  /**
   * By the cut-off of each review that is under way on a day, the securities whose close then is
   * needed.
   */
  public static Map<LocalDate, Set<SecurityId>> earlierCloses(Facts facts, LocalDate day) {
    Methodology methodology = Methodologies.of(facts.family().root());
    Map<LocalDate, Set<SecurityId>> needed = new TreeMap<>();
    if (methodology.monthsOfTrading() > 0) {
      ReviewSchedule schedule = facts.timetable().reviewSchedule().orElseThrow();
      Stream.concat(
              Stream.of(day),
              facts.postponements().waitingAfter(day.minusDays(1)).map(Postponements.Part::planned))
          .flatMap(date -> schedule.touching(date, date).stream())
          .filter(review -> review.cutOff().isBefore(day))
          .forEach(
              review -> needed.put(review.cutOff(), methodology.retestedAtCutOff(facts, review)));
    }
    for (IndexDefinition index : facts.family().indexes()) {
      if (!index.baseDate().isBefore(day) && index.baseDate().isBefore(day.plusYears(1))) {
        Methodologies.of(index)
            .earlierFirstSelection(facts, index)
            .filter(day::isAfter)
            .ifPresent(cutOff -> needed.put(cutOff, facts.securities().ids()));
      }
    }
    return needed;
  }

  /**
   * The month from which those of a selection are counted back. Where every one must be whole, one
   * more shows which securities had traded before them.
   */
  private static YearMonth lastMonth(Facts facts, LocalDate day) {
    Timetable timetable = facts.timetable();
    if (!facts.family().edition().data().threeCutOffs()) {
      return YearMonth.from(day);
    }
    LocalDate earliest =
        timetable.reviewSchedule().orElseThrow().touching(day, day).stream()
            .flatMap(review -> new CutOffSchedule(timetable).of(review).stream())
            .map(CutOffs::liquidity)
            .reduce(day, BinaryOperator.minBy(Comparator.<LocalDate>naturalOrder()));
    return YearMonth.from(earliest).minusMonths(1);
  }
}
