package org.indexops.reports.explain;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.indexops.calculation.privateassets.publication.SeriesMonth;
import org.jspecify.annotations.Nullable;

/**
 * One month of one private series, from published figures alone. Returns are in percent.
 *
 * @param quarter the publication that is explained
 * @param dataAsOf it used the rows of {@code batch} that were received by this day
 * @param returns absent if the month is withheld
 * @param levelBefore the level that the month's return was applied to
 * @param restarted whether that is the base value, because the month before has no level
 * @param withheldBecause the rule that withholds the month
 * @param frozenAs the publication whose figures this one repeats, if the month is frozen
 * @param history the first publication of the month, and each that restated it
 */
public record MonthExplanation(
    String index,
    String segment,
    YearMonth month,
    String quarter,
    LocalDate dataAsOf,
    long batch,
    SeriesMonth.@Nullable Returns returns,
    @Nullable Double levelBefore,
    boolean restarted,
    @Nullable String withheldBecause,
    @Nullable String frozenAs,
    List<Appearance> history) {
  /**
   * The month in one publication. It has no figures if that one, or the one explained, withholds
   * it.
   *
   * @param reason the submissions behind a restatement, by number and kind, never by portfolio
   */
  public record Appearance(
      String quarter,
      LocalDate date,
      String kind,
      @Nullable Double totalReturn,
      @Nullable Double basisPoints,
      long batch,
      String reason) {}

  /** The explanation in sentences, without its history. */
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    if (returns == null) {
      sentences.add("The month is withheld: %s.".formatted(withheldBecause));
    } else {
      sentences.add(
          String.format(
              Locale.ROOT,
              "Total return %.6f%% = capital growth %.6f%% + income return %.6f%%.",
              returns.total(),
              returns.capitalGrowth(),
              returns.income()));
      sentences.add(
          String.format(
              Locale.ROOT,
              "Level %.6f = %.6f x (1 + %.6f%%), from %s.",
              returns.level(),
              levelBefore,
              returns.total(),
              restarted
                  ? "the base value, since the month before has no level"
                  : "the level of " + month.minusMonths(1)));
    }
    sentences.add(
        frozenAs == null
            ? "It was calculated from the valuations in batch %s that were received by %s."
                .formatted(batch, dataAsOf)
            : "The index is frozen: this repeats the month as %s published it, whatever data has come since."
                .formatted(frozenAs));
    return sentences;
  }
}
