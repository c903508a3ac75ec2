package org.indexops.ops.web.console;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.indexops.calculation.freeze.FreezeCase;
import org.indexops.calculation.freeze.MarketEstimate;
import org.indexops.ops.web.table.Words;

/** What can be decided at each stage of a freeze review. */
final class FreezeOffers {
  private FreezeOffers() {}

  static Set<String> verbs(FreezeCase.Stage stage) {
    return switch (stage) {
      case AWAITING_COMMITTEE -> Set.of("freeze consult", "freeze decline");
      case CONSULTING -> Set.of("freeze respond", "freeze amend", "freeze withdraw");
      case CONSULTATION_CLOSED ->
          Set.of("freeze confirm", "freeze decline", "freeze amend", "freeze withdraw");
      case STAYS_UNFROZEN, FREEZE_DECIDED -> Set.of();
    };
  }

  /** What a freeze means, before and after its day. */
  static String frozen(LocalDate effective, LocalDate today) {
    return (effective.isAfter(today)
                ? "This index will be frozen from %s."
                : "This index has been frozen since %s.")
            .formatted(effective)
        + " From that day, late or corrected data changes no month that is already published.";
  }

  /** The size of the market that a review held the index against. */
  static String estimate(FreezeCase review) {
    MarketEstimate estimate = review.evidence().estimate();
    Double coverage = review.evidence().coverage();
    return estimate == null
        ? "The %s freeze review had no estimate of the market, so its coverage is unknown."
            .formatted(review.year())
        : String.format(
            Locale.ROOT,
            "The %s freeze review took the market as %s %,.0f, an estimate of %s. %s",
            review.year(),
            estimate.currency().code(),
            estimate.size(),
            estimate.date(),
            coverage == null
                ? "Global had no published enterprise value to hold against it."
                : "Global covers %s of it.".formatted(Words.percent(coverage / 100, 2)));
  }

  /** Empty once it is decided. */
  static Optional<String> standing(FreezeCase review, LocalDate today) {
    return Optional.ofNullable(
            switch (review.stage(today)) {
              case AWAITING_COMMITTEE ->
                  "has its evidence. The committee may open a consultation, or stay unfrozen";
              case CONSULTING ->
                  "is in consultation until the end of " + review.closes().orElseThrow();
              case CONSULTATION_CLOSED -> "waits for the committee to freeze or to stay unfrozen";
              case STAYS_UNFROZEN, FREEZE_DECIDED -> null;
            })
        .map(words -> "The %s freeze review %s.".formatted(review.year(), words));
  }
}
