package org.indexops.ops.web.console;

import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import org.indexops.calculation.freeze.FreezeCase;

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
