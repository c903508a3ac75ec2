package org.indexops.calculation.schedule;

import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;

/** A step as one would say it, such as "the announcement of the May 2026 review". */
public final class StepPhrase {
  private static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("MMMM yyyy", Locale.ENGLISH);

  private StepPhrase() {}

  /** It begins with "the". */
  public static String of(Step.Key step) {
    return step.kind() == CycleKind.CLOSE ? cycle(step) : step(step.name()) + " " + cycle(step);
  }

  /** To begin a sentence. */
  public static String capitalised(Step.Key step) {
    return "T" + of(step).substring(1);
  }

  private static String step(StepName step) {
    return switch (step) {
      case OPEN -> "the opening of";
      case DATA_DUE -> "the data deadline of";
      case CALCULATE, MEASURE -> "the calculation of";
      case CUT_OFF -> "the cut-off of";
      case UNIVERSE_CUT_OFF -> "the universe cut-off of";
      case LIQUIDITY_CUT_OFF -> "the liquidity cut-off of";
      case APPROVE -> "the approval of";
      case ANNOUNCE -> "the announcement of";
      case ANNOUNCE_FIRST -> "the first announcement of";
      case ANNOUNCE_SECOND -> "the second announcement of";
      case CONFIRM -> "the confirmation of";
      case AMEND -> "the amendment of";
      case CANCEL -> "the cancellation of";
      case IMPLEMENT -> "the implementation of";
      case PUBLISH -> "the publication of";
      case ASSESS -> "the evidence for";
      case CONSULT -> "the consultation on";
      case CONCLUDE, SETTLE, CLOSE -> "the end of";
      case FREEZE -> "the freeze decided in";
    };
  }

  private static String cycle(Step.Key step) {
    String period = step.period();
    return switch (step.kind()) {
      case REVIEW -> "the %s review%s".formatted(month(period), whose(step));
      case GICS -> "the %s GICS changes".formatted(month(period));
      case MARKET_CLASSIFICATION -> classification(period.split("-", 2));
      case PRIVATE_QUARTER -> "the quarter " + period;
      case FREEZE_REVIEW -> "the %s freeze review".formatted(period);
      case POSTPONEMENT ->
          "the %s review's postponed changes%s in %s"
              .formatted(
                  month(period),
                  step.index() == null ? "" : " to " + step.index(),
                  Objects.requireNonNull(step.country()).englishName());
      case SUSPENSION -> suspension(period.split("/", 2));
      case EVENT -> "corporate event " + period;
      case ADVANCE_EVENTS -> "the advance events file for " + period;
      case CLIENT_FILES -> "the client files for " + period;
      case CORRECTION -> "correction " + period;
      case DEFINITION -> "version %s of the definition".formatted(period);
      case CLOSE -> "the close of " + period;
    };
  }

  private static String suspension(String[] monthAndSecurity) {
    return "the %s review's postponed changes to %s"
        .formatted(month(monthAndSecurity[0]), monthAndSecurity[1]);
  }

  private static String classification(String[] yearAndCountry) {
    return "the %s review of the market status of %s"
        .formatted(yearAndCountry[0], new Country(yearAndCountry[1]).englishName());
  }

  private static String whose(Step.Key step) {
    return step.index() == null ? "" : " of " + step.index();
  }

  private static String month(String period) {
    return MONTH.format(YearMonth.parse(period));
  }
}
