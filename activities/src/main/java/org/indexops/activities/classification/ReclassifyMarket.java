package org.indexops.activities.classification;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.DecisionContext;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.index.GimiEdition;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.policy.StatusChange;
import org.indexops.calendars.cycle.ClassificationSchedule;
import org.indexops.calendars.market.Country;
import org.indexops.db.classification.Consultation;
import org.indexops.db.classification.ConsultationStore;
import org.jspecify.annotations.Nullable;

/** One person puts a market under review, and another concludes. */
public final class ReclassifyMarket {
  /** The arguments of {@code market consult}. */
  public record Consult(
      @Arg("The country.") Country country,
      @Arg("The status that it may be given.") MarketStatus status) {}

  /** The arguments of {@code market conclude}. */
  public record Conclude(
      @Arg("The country.") Country country,
      @Arg("Leave its status as it is.") boolean keep,
      @Arg("The review at which the change starts, such as 2028-11.")
          @Nullable YearMonth firstReview,
      @Arg("The consecutive reviews over which it enters or leaves. Default: 1.")
          @Nullable Integer phases) {}

  static final DecisionType<Consult> CONSULT =
      new DecisionType<>(
          "market consult",
          "Puts a market's status under review from the next June announcement.",
          DecisionType.Role.OPERATOR,
          null,
          Consult.class,
          ReclassifyMarket::consult);

  static final DecisionType<Conclude> CONCLUDE =
      new DecisionType<>(
          "market conclude",
          "Decides a consultation, for the June after it was announced.",
          DecisionType.Role.APPROVER,
          null,
          Conclude.class,
          ReclassifyMarket::conclude);

  /** "Ample lead time": after a June announcement, the November review at the earliest. */
  private static final int LEAST_MONTHS_AHEAD = 5;

  private static final int MOST_PHASES = 8;

  private ReclassifyMarket() {}

  private static String consult(DecisionContext decision, Consult request) {
    List<FamilyContext> families = announcing(decision);
    int year = ClassificationSchedule.yearAfter(today(decision, families));
    for (Consultation earlier : of(decision, request.country())) {
      Refusal.unless(
          earlier.conclusion() != null && earlier.year() < year,
          "%s is under review already, from June %s.",
          request.country(),
          earlier.year());
      StatusChange change = requireNonNull(earlier.conclusion()).change();
      Refusal.unless(
          change == null
              || change
                  .firstReview()
                  .plusMonths(3L * (change.phases() - 1))
                  .isBefore(YearMonth.of(year, Month.JUNE)),
          "%s will still be changing its status in June %s.",
          request.country(),
          year);
    }
    LocalDate announcement = ClassificationSchedule.announcement(year);
    Refusal.unless(
        status(families, request.country(), announcement) != request.status(),
        "%s is %s already.",
        request.country(),
        request.status().code());
    ConsultationStore store = decision.consultations();
    Consultation opened =
        new Consultation(request.country(), year, request.status(), decision.actor(), null);
    if (store.all().stream().anyMatch(withdrawn -> withdrawn.period().equals(opened.period()))) {
      store.amend(opened, request.status(), decision.actor());
    } else {
      store.open(opened);
    }
    return "The consultation on %s will be announced on %s, and its conclusion on %s."
        .formatted(request.country(), announcement, ClassificationSchedule.announcement(year + 1));
  }

  private static String conclude(DecisionContext decision, Conclude request) {
    List<FamilyContext> families = announcing(decision);
    Consultation open =
        of(decision, request.country()).stream()
            .filter(found -> found.conclusion() == null)
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        "%s has no consultation to conclude.".formatted(request.country())));
    LocalDate today = today(decision, families);
    Refusal.unless(
        today.isAfter(ClassificationSchedule.announcement(open.year())),
        "Clients have not been consulted yet: that is announced on %s.",
        ClassificationSchedule.announcement(open.year()));
    Refusal.unless(
        open.authors().stream().noneMatch(decision.actor()::equalsIgnoreCase),
        "%s opened or amended this consultation, so someone else must conclude it.",
        decision.actor());
    YearMonth first = request.firstReview();
    Refusal.unless(
        request.keep() ? first == null && request.phases() == null : first != null,
        "Expected either the first review of the change, or to keep the status.");
    LocalDate announcement =
        Collections.max(List.of(ClassificationSchedule.announcement(open.year() + 1), today));
    decision
        .consultations()
        .conclude(
            open,
            first == null
                ? null
                : change(
                    families,
                    open,
                    first,
                    Objects.requireNonNullElse(request.phases(), 1),
                    announcement));
    return "The conclusion on %s will be announced on %s."
        .formatted(request.country(), announcement);
  }

  private static StatusChange change(
      List<FamilyContext> families,
      Consultation open,
      YearMonth first,
      int phases,
      LocalDate announcement) {
    YearMonth earliest = YearMonth.from(announcement).plusMonths(LEAST_MONTHS_AHEAD);
    Refusal.unless(
        families.get(0).facts().timetable().reviewSchedule().orElseThrow().rule().reviewsIn(first)
            && !first.isBefore(earliest),
        "Expected a February, May, August or November, from %s.",
        earliest);
    MarketStatus from = status(families, open.country(), first.atDay(1));
    int most = StatusChange.canBePhased(from, open.proposed()) ? MOST_PHASES : 1;
    Refusal.unless(
        phases >= 1 && phases <= most,
        "A move from %s to %s takes %s.",
        from.code(),
        open.proposed().code(),
        most == 1 ? "one phase" : "1 to %s phases".formatted(most));
    return new StatusChange(open.country(), from, open.proposed(), first, phases);
  }

  static List<FamilyContext> announcing(DecisionContext decision) {
    List<FamilyContext> families =
        decision.families().all(decision.sql()).stream()
            .filter(ClassificationCycleType::announces)
            .toList();
    Refusal.unless(!families.isEmpty(), "There is no Standard or GIMI index to announce it.");
    return families;
  }

  /** A backfill may have run ahead of the clock. */
  static LocalDate today(DecisionContext decision, List<FamilyContext> families) {
    return families.stream()
        .map(FamilyContext::lastClosed)
        .reduce(
            families.get(0).announcementTime().dayAt(decision.now()),
            (a, b) -> a.isAfter(b) ? a : b);
  }

  /** By the defaults of the latest edition that any of the families follows. */
  static MarketStatus status(List<FamilyContext> families, Country country, LocalDate day) {
    GimiEdition edition =
        Collections.max(
            families.stream().map(family -> family.facts().family().edition()).toList());
    return families.get(0).facts().data().policy().markets(edition).country(country, day).status();
  }

  /** Those not withdrawn, oldest first. */
  static List<Consultation> of(DecisionContext decision, Country country) {
    return decision.consultations().all().stream()
        .filter(found -> found.country().equals(country) && !found.withdrawn())
        .toList();
  }
}
