package org.indexops.intake.check;

import java.util.Set;
import org.indexops.db.input.FxRow;
import org.indexops.db.input.Sourced;
import org.indexops.intake.InputWarning;
import org.jspecify.annotations.Nullable;

/** Rates that look like dollars per unit, where units per dollar are meant, or that jump. */
record FxRateCheck(InputSnapshot store, LargeMove large, Findings findings) {
  private static final Set<String> DEARER_THAN_A_DOLLAR = Set.of("GBP", "KWD", "BHD", "OMR", "JOD");
  private static final Set<String> CHEAPER_THAN_A_DOLLAR =
      Set.of(
          "AUD CAD NZD SGD JPY KRW HKD CNY TWD INR IDR MYR PHP THB SEK NOK DKK ISK CZK HUF PLN ILS ZAR MXN BRL CLP COP PEN EGP AED QAR SAR"
              .split(" "));

  /** The Australian and Canadian dollars have been a little above parity. */
  private static final double LOWEST_IF_CHEAPER = 0.85;

  /** The euro has not been further below parity since 2002. */
  private static final double HIGHEST_EURO = 1.06;

  private static final double LARGEST_STEP = 1.2;

  /** The store gives rates in order of currency and date. Only the first of a run is reported. */
  void run() {
    Sourced<FxRow> previous = null;
    for (Sourced<FxRow> row : store.rows().fx()) {
      Sourced<FxRow> before =
          previous != null && previous.row().currency().equals(row.row().currency())
              ? previous
              : null;
      if (row.batch() == store.batch() || (before != null && before.batch() == store.batch())) {
        check(before == null ? null : before.row(), row);
      }
      previous = row;
    }
  }

  private void check(@Nullable FxRow before, Sourced<FxRow> row) {
    FxRow rate = row.row();
    if (before != null && isOnWrongSide(before)) {
      return;
    }
    if (isOnWrongSide(rate)) {
      warn(row, "looks inverted; expected %s per US dollar".formatted(rate.currency()));
    } else if (before != null && isInverse(before.perUsd(), rate.perUsd())) {
      warn(
          row,
          "is about the inverse of %s's %s on %s, so one of them looks inverted"
              .formatted(rate.currency(), Findings.plain(before.perUsd()), before.date()));
    } else if (before != null && PriceJumps.isJump(before.perUsd(), rate.perUsd())) {
      warn(
          row,
          "is far from %s's %s on %s, so one of them may be in another unit"
              .formatted(rate.currency(), Findings.plain(before.perUsd()), before.date()));
    } else if (before != null && large.between(1 / before.perUsd(), 1 / rate.perUsd())) {
      warn(
          row,
          "moves %s by %s against the dollar, from %s on %s"
              .formatted(
                  rate.currency(),
                  LargeMove.percent(1 / before.perUsd(), 1 / rate.perUsd()),
                  Findings.plain(before.perUsd()),
                  before.date()));
    }
  }

  private void warn(Sourced<FxRow> row, String message) {
    FxRow rate = row.row();
    findings.warn(
        InputWarning.Kind.DOUBTFUL_RATE,
        rate.currency(),
        row.batch() + " " + rate.date() + message,
        findings.finding(row, "per_usd", rate.perUsd(), message));
  }

  private static boolean isOnWrongSide(FxRow rate) {
    String code = rate.currency().code();
    return (DEARER_THAN_A_DOLLAR.contains(code) && rate.perUsd() > 1)
        || (CHEAPER_THAN_A_DOLLAR.contains(code) && rate.perUsd() < LOWEST_IF_CHEAPER)
        || (code.equals("EUR") && rate.date().getYear() > 2002 && rate.perUsd() > HIGHEST_EURO);
  }

  private static boolean isInverse(double before, double after) {
    double step = Math.abs(Math.log(after / before));
    return step > Math.log(LARGEST_STEP) && Math.abs(Math.log(after * before)) < step / 5;
  }
}
