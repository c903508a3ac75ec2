package org.indexops.activities.classification;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.Deciding;
import org.indexops.activities.decision.Refusal;
import org.indexops.activities.decision.Verb;
import org.indexops.activities.notice.Labels;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.schedule.Step;
import org.indexops.calendars.cycle.ClassificationSchedule;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.indexops.db.classification.Consultation;
import org.indexops.db.classification.ConsultationStore;
import org.indexops.templates.ConsultationChangeNotice;
import org.indexops.templates.CountryLabel;
import org.jspecify.annotations.Nullable;

/**
 * Amending or withdrawing a market's consultation. Each family that announced it says so at once.
 */
public final class ChangeConsultation {
  /** The arguments of {@code market withdraw}. */
  public record Withdraw(@Arg("The country.") Country country) {}

  static final Verb<ReclassifyMarket.Consult> AMEND =
      new Verb<>(
          "market amend",
          "Proposes another status in a consultation that is not concluded. Clients see the reason.",
          Verb.Role.OPERATOR,
          null,
          ReclassifyMarket.Consult.class,
          ChangeConsultation::amend);

  static final Verb<Withdraw> WITHDRAW =
      new Verb<>(
          "market withdraw",
          "Calls a consultation off, until its conclusion is announced. Clients see the reason.",
          Verb.Role.APPROVER,
          null,
          Withdraw.class,
          ChangeConsultation::withdraw);

  private ChangeConsultation() {}

  private static String amend(Deciding deciding, ReclassifyMarket.Consult request) {
    List<FamilyBooks> families = ReclassifyMarket.announcing(deciding);
    Consultation open = open(deciding, families, request.country());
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
    LocalDate today = ReclassifyMarket.today(deciding, families);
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
    new ConsultationStore(deciding.sql()).amend(open, status, deciding.actor());
    return "The consultation on %s proposes %s, in place of %s. %s"
        .formatted(
            open.country(),
            status.code(),
            open.proposed().code(),
            tell(deciding, families, open, status));
  }

  private static String withdraw(Deciding deciding, Withdraw request) {
    List<FamilyBooks> families = ReclassifyMarket.announcing(deciding);
    Consultation open = open(deciding, families, request.country());
    new ConsultationStore(deciding.sql()).withdraw(open, deciding.actor());
    return "The consultation on %s is withdrawn. %s"
        .formatted(open.country(), tell(deciding, families, open, null));
  }

  /** The latest whose conclusion no family has announced. */
  private static Consultation open(Deciding deciding, List<FamilyBooks> families, Country country) {
    return ReclassifyMarket.of(deciding, country).stream()
        .filter(
            found ->
                families.stream()
                    .noneMatch(books -> hasTaken(books, found, StepName.ANNOUNCE_SECOND)))
        .reduce((earlier, later) -> later)
        .orElseThrow(
            () ->
                new Refusal(
                    "%s has no consultation whose conclusion is still to be announced."
                        .formatted(country)));
  }

  /** With no status, of its withdrawal. */
  private static String tell(
      Deciding deciding,
      List<FamilyBooks> families,
      Consultation consultation,
      @Nullable MarketStatus proposed) {
    List<FamilyBooks> announced =
        families.stream()
            .filter(books -> hasTaken(books, consultation, StepName.ANNOUNCE_FIRST))
            .toList();
    for (FamilyBooks books : announced) {
      LocalDate today = books.today();
      deciding.announce(
          books,
          "market-%s-%s"
              .formatted(consultation.period(), proposed == null ? "withdrawn" : "amended"),
          today,
          new ConsultationChangeNotice(
              new Labels(books.facts(), today).family(),
              YearMonth.from(today),
              today,
              new CountryLabel(consultation.country().code()),
              proposed == null ? null : proposed.code(),
              proposed == null
                  ? null
                  : ClassificationSchedule.announcement(consultation.year() + 1),
              deciding.reason()));
    }
    return announced.isEmpty() ? "It had not been announced." : "Clients have been sent a notice.";
  }

  private static boolean hasTaken(FamilyBooks books, Consultation consultation, StepName step) {
    return books
        .done()
        .containsKey(
            new Step.Key(CycleKind.MARKET_CLASSIFICATION, consultation.period(), null, step));
  }
}
