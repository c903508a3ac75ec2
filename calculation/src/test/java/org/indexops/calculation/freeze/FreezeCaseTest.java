package org.indexops.calculation.freeze;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class FreezeCaseTest {
  private static final LocalDate JUL_03 = LocalDate.of(2023, 7, 3);
  private static final LocalDate AUG_15 = LocalDate.of(2023, 8, 15);
  private static final FreezeAct CONSULT =
      new FreezeAct(
          FreezeAct.Kind.CONSULT, JUL_03, "chair", "Restatements are small.", AUG_15, null);

  private static FreezeCase after(FreezeAct... acts) {
    return new FreezeCase(2023, new EvidencePack(JUL_03, null, null, List.of()), List.of(acts));
  }

  private static FreezeAct freeze(LocalDate on, LocalDate effective) {
    return new FreezeAct(FreezeAct.Kind.FREEZE, on, "chair", "Supported.", effective, null);
  }

  private static FreezeAct response(LocalDate on) {
    return new FreezeAct(FreezeAct.Kind.RESPOND, on, "clerk", "Agreed.", null, "A fund");
  }

  @Test
  void aFreezeNeedsAConsultationThatHasClosed() {
    assertThat(after().objection(freeze(JUL_03, AUG_15)))
        .get()
        .asString()
        .contains("no public consultation");
    assertThat(after(CONSULT).objection(freeze(AUG_15, AUG_15.plusDays(9))))
        .get()
        .asString()
        .contains("until the end of 2023-08-15");
    assertThat(after(CONSULT).objection(freeze(AUG_15.plusDays(1), AUG_15.plusDays(9)))).isEmpty();
  }

  @Test
  void aFreezeIsAnnouncedBeforeItTakesEffect() {
    assertThat(after(CONSULT).objection(freeze(AUG_15.plusDays(1), AUG_15.plusDays(1))))
        .get()
        .asString()
        .contains("effective date after today");
  }

  @Test
  void responsesAreTakenThroughTheClosingDate() {
    assertThat(after(CONSULT).objection(response(AUG_15))).isEmpty();
    assertThat(after(CONSULT).objection(response(AUG_15.plusDays(1))))
        .get()
        .asString()
        .contains("closed its consultation");
  }

  @Test
  void stayingUnfrozenNeedsReasonsAndEndsTheReview() {
    assertThat(
            after()
                .objection(
                    new FreezeAct(FreezeAct.Kind.STAY_UNFROZEN, JUL_03, "chair", " ", null, null)))
        .contains("Give the committee's reasons.");
    assertThat(
            after(
                    new FreezeAct(
                        FreezeAct.Kind.STAY_UNFROZEN,
                        JUL_03,
                        "chair",
                        "Coverage is low.",
                        null,
                        null))
                .objection(CONSULT))
        .get()
        .asString()
        .contains("stays unfrozen");
  }

  @Test
  void aDateMoreThanAYearAwayIsRefused() {
    assertThat(after().objection(dated(FreezeAct.Kind.CONSULT, JUL_03, "2024-07-02"))).isEmpty();
    assertThat(after().objection(dated(FreezeAct.Kind.CONSULT, JUL_03, "2024-07-03")))
        .get()
        .asString()
        .contains("up to 2024-07-02");
    assertThat(after(CONSULT).objection(dated(FreezeAct.Kind.AMEND, JUL_03, "2062-08-15")))
        .get()
        .asString()
        .contains("more than 365 days");
    assertThat(
            after(CONSULT)
                .objection(dated(FreezeAct.Kind.FREEZE, AUG_15.plusDays(1), "2062-08-15")))
        .get()
        .asString()
        .contains("more than 365 days");
  }

  @Test
  void anAmendmentReopensAConsultationThatHasClosed() {
    FreezeAct longer = dated(FreezeAct.Kind.AMEND, AUG_15.plusDays(1), "2023-09-01");

    assertThat(after(CONSULT).objection(longer)).isEmpty();
    assertThat(after(CONSULT, longer).stage(LocalDate.of(2023, 9, 1)))
        .isEqualTo(FreezeCase.Stage.CONSULTING);
    assertThat(after(CONSULT, longer).stage(LocalDate.of(2023, 9, 2)))
        .isEqualTo(FreezeCase.Stage.CONSULTATION_CLOSED);
  }

  @Test
  void whatWouldChangeNothingIsRefused() {
    assertThat(after(CONSULT).objection(dated(FreezeAct.Kind.AMEND, JUL_03, "2023-08-15")))
        .contains("The consultation closes on 2023-08-15 already.");
    assertThat(after(CONSULT, response(JUL_03)).objection(response(AUG_15)))
        .contains("That response was recorded on 2023-07-03.");
  }

  private static FreezeAct dated(FreezeAct.Kind kind, LocalDate on, String until) {
    return new FreezeAct(kind, on, "chair", "Reasons.", LocalDate.parse(until), null);
  }
}
