package org.indexops.ops.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Stream;
import org.indexops.calculation.freeze.FreezeAct;
import org.indexops.calculation.freeze.FreezeCase;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FreezeOffersTest {
  private static final LocalDate OPENED = LocalDate.of(2027, 7, 1);
  private static final LocalDate CLOSES = LocalDate.of(2027, 7, 20);
  private static final Map<FreezeAct.Kind, String> VERBS =
      Map.of(
          FreezeAct.Kind.CONSULT,
          "freeze consult",
          FreezeAct.Kind.RESPOND,
          "freeze respond",
          FreezeAct.Kind.FREEZE,
          "freeze confirm",
          FreezeAct.Kind.STAY_UNFROZEN,
          "freeze decline",
          FreezeAct.Kind.AMEND,
          "freeze amend",
          FreezeAct.Kind.WITHDRAW,
          "freeze withdraw");

  @ParameterizedTest
  @CsvSource({
    "'', 2027-07-02",
    "CONSULT, 2027-07-20",
    "CONSULT, 2027-07-21",
    "CONSULT FREEZE, 2027-07-22",
    "CONSULT WITHDRAW, 2027-07-02",
    "STAY_UNFROZEN, 2027-07-02"
  })
  @SuppressWarnings("NullAway") // No stage depends on the evidence.
  void offersExactlyWhatWouldBeAccepted(String soFar, LocalDate today) {
    FreezeCase review =
        new FreezeCase(
            2027,
            null,
            Stream.of(soFar.split(" ", -1))
                .filter(kind -> !kind.isEmpty())
                .map(kind -> act(FreezeAct.Kind.valueOf(kind), OPENED, CLOSES))
                .toList());
    assertThat(FreezeOffers.verbs(review.stage(today)))
        .containsExactlyInAnyOrderElementsOf(
            VERBS.keySet().stream()
                .filter(kind -> review.objection(act(kind, today, today.plusDays(9))).isEmpty())
                .map(VERBS::get)
                .toList());
  }

  private static FreezeAct act(FreezeAct.Kind kind, LocalDate day, LocalDate until) {
    return new FreezeAct(kind, day, "chair", "Reasons", until, "F1");
  }
}
