package org.indexops.activities.classification;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.DecisionContext;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyStores;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.notice.Labels;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.ClassificationSchedule;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.indexops.db.classification.Consultation;
import org.indexops.templates.ConsultationChangeNotice;
import org.indexops.templates.CountryLabel;
import org.jspecify.annotations.Nullable;

/**
 * Amending or withdrawing a market's consultation. Each family that announced it says so at once.
 */
public final class ChangeConsultation {
  /** The arguments of {@code market withdraw}. */
  public record Withdraw(@Arg("The country.") Country country) {}

  static final DecisionType<ReclassifyMarket.Consult> AMEND =
      new DecisionType<>(
          "market amend",
          "Proposes another status in a consultation that is not concluded. Clients see the reason.",
          DecisionType.Role.OPERATOR,
          null,
          ReclassifyMarket.Consult.class,
          ChangeConsultation::amend);

  static final DecisionType<Withdraw> WITHDRAW =
      new DecisionType<>(
          "market withdraw",
          "Calls a consultation off, until its conclusion is announced. Clients see the reason.",
          DecisionType.Role.APPROVER,
          null,
          Withdraw.class,
          ChangeConsultation::withdraw);

  private ChangeConsultation() {}

  private static String amend(DecisionContext decision, ReclassifyMarket.Consult request) {
    List<FamilyContext> families = ReclassifyMarket.announcing(decision);
    Consultation open = open(decision, families, request.country());
    MarketStatus status = request.status();
    Refusal.unless(
        open.conclusion() == null,
        "The consultation on %s is concluded. An approver may still withdraw it.",
        open.country());
    Refusal.unless(
        open.proposed() != status,
        "The consultation on %s proposes %s already.",
        open.country(),
        status.code());
    LocalDate today = ReclassifyMarket.today(decision, families);
    Refusal.unless(
        ReclassifyMarket.status(
                families,
                open.country(),
                Collections.max(List.of(today, ClassificationSchedule.announcement(open.year()))))
            != status,
        "%s is %s already.",
        open.country(),
        status.code());
    Refusal.unless(
        today.isBefore(ClassificationSchedule.announcement(open.year() + 1)),
        "The conclusion on %s is due, so clients could not answer another proposal. Conclude it or withdraw it.",
        open.country());
    decision.consultations().amend(open, status, decision.actor());
    return "The consultation on %s proposes %s, in place of %s. %s"
        .formatted(
            open.country(),
            status.code(),
            open.proposed().code(),
            tell(decision, families, open, status));
  }

  private static String withdraw(DecisionContext decision, Withdraw request) {
    List<FamilyContext> families = ReclassifyMarket.announcing(decision);
    Consultation open = open(decision, families, request.country());
    decision.consultations().withdraw(open, decision.actor());
    return "The consultation on %s is withdrawn. %s"
        .formatted(open.country(), tell(decision, families, open, null));
  }

  /** The latest whose conclusion no family has announced. */
  private static Consultation open(
      DecisionContext decision, List<FamilyContext> families, Country country) {
    return ReclassifyMarket.of(decision, country).stream()
        .filter(
            found ->
                families.stream()
                    .noneMatch(
                        context -> hasTaken(context.stores(), found, StepName.ANNOUNCE_SECOND)))
        .reduce((earlier, later) -> later)
        .orElseThrow(
            () ->
                new Refusal(
                    "%s has no consultation whose conclusion is still to be announced."
                        .formatted(country)));
  }

  /** With no status, of its withdrawal. */
  private static String tell(
      DecisionContext decision,
      List<FamilyContext> families,
      Consultation consultation,
      @Nullable MarketStatus proposed) {
    List<FamilyContext> announced =
        families.stream()
            .filter(context -> hasTaken(context.stores(), consultation, StepName.ANNOUNCE_FIRST))
            .toList();
    for (FamilyContext context : announced) {
      LocalDate today = context.today();
      decision.announce(
          context,
          "market-%s-%s"
              .formatted(consultation.period(), proposed == null ? "withdrawn" : "amended"),
          today,
          new ConsultationChangeNotice(
              new Labels(context.facts(), today).family(),
              YearMonth.from(today),
              today,
              new CountryLabel(consultation.country().code()),
              proposed == null ? null : proposed.code(),
              proposed == null
                  ? null
                  : ClassificationSchedule.announcement(consultation.year() + 1),
              decision.reason()));
    }
    return announced.isEmpty() ? "It had not been announced." : "Clients have been sent a notice.";
  }

  private static boolean hasTaken(FamilyStores stores, Consultation consultation, StepName step) {
    return stores
        .done()
        .containsKey(
            new Step.Key(CycleKind.MARKET_CLASSIFICATION, consultation.period(), null, step));
  }
}
