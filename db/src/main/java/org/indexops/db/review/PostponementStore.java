package org.indexops.db.review;

import static org.indexops.db.jooq.Tables.CLOSURE_CHOICE;
import static org.indexops.db.jooq.Tables.POSTPONEMENT;
import static org.indexops.db.jooq.Tables.POSTPONEMENT_EXCEPTION;
import static org.indexops.db.jooq.Tables.STEP;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.indexops.calculation.closure.ClosureChoice;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.OwnDate;
import org.indexops.calculation.market.Postponements;
import org.indexops.calculation.schedule.Step;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.calendars.market.Country;
import org.indexops.db.ScheduledBy;
import org.indexops.db.schedule.StepStore;
import org.jooq.DSLContext;

/** The markets that were disrupted on an implementation day, and what operators chose to do. */
public class PostponementStore {
  private final DSLContext sql;

  public PostponementStore(DSLContext sql) {
    this.sql = sql;
  }

  /**
   * One country's part of one review.
   *
   * @param needsChoice the rules leave it to an operator: an outage, or several countries at once
   * @param byListing false for one of release 0.1.0, which took no account of listing countries
   */
  public record Postponed(
      ReviewId review,
      Country country,
      LocalDate closedOn,
      boolean outage,
      boolean needsChoice,
      boolean byListing) {

    public Step.Key step(StepName name) {
      return Step.Key.of(review, country, name);
    }

    /** Whether a security's changes wait with this market. */
    public boolean covers(SecurityId security, Facts facts) {
      return lists(security, facts)
          && (!review.isFamilyWide()
              || facts.postponements().ownDate(security, closedOn).isEmpty());
    }

    public boolean lists(SecurityId security, Facts facts) {
      SecurityRow row = facts.describe(security, closedOn);
      return country.equals(byListing ? row.market() : row.country());
    }
  }

  /** {@code notBefore} is the first close that was still to come when the choice was made. */
  public record Chosen(ClosureChoice choice, LocalDate notBefore) {}

  public void add(IndexId family, Postponed postponed) {
    sql.insertInto(POSTPONEMENT)
        .set(POSTPONEMENT.FAMILY_ID, family.value())
        .set(POSTPONEMENT.PERIOD, postponed.review().period().toString())
        .set(POSTPONEMENT.SCHEDULED_BY, ScheduledBy.write(postponed.review().index()))
        .set(POSTPONEMENT.COUNTRY, postponed.country().code())
        .set(POSTPONEMENT.CLOSED_ON, postponed.closedOn())
        .set(POSTPONEMENT.OUTAGE, postponed.outage())
        .set(POSTPONEMENT.NEEDS_CHOICE, postponed.needsChoice())
        .set(POSTPONEMENT.BY_LISTING, postponed.byListing())
        .execute();
  }

  public List<Postponed> of(IndexId family) {
    return sql.selectFrom(POSTPONEMENT)
        .where(POSTPONEMENT.FAMILY_ID.eq(family.value()))
        .orderBy(POSTPONEMENT.PERIOD, POSTPONEMENT.SCHEDULED_BY.nullsFirst(), POSTPONEMENT.COUNTRY)
        .fetch(
            row ->
                new Postponed(
                    ScheduledBy.review(row.getScheduledBy(), row.getPeriod()),
                    new Country(row.getCountry()),
                    row.getClosedOn(),
                    row.getOutage(),
                    row.getNeedsChoice(),
                    row.getByListing()));
  }

  /**
   * Those of the family's own reviews, as the calculation needs them, each with the day on which it
   * was implemented.
   */
  public Postponements parts(IndexId family) {
    return new Postponements(
        sql.select(POSTPONEMENT.COUNTRY, POSTPONEMENT.CLOSED_ON, STEP.BUSINESS_DATE)
            .from(POSTPONEMENT)
            .leftJoin(STEP)
            .on(
                STEP.FAMILY_ID.eq(POSTPONEMENT.FAMILY_ID),
                STEP.KIND.eq(CycleKind.POSTPONEMENT.code()),
                STEP.PERIOD.eq(POSTPONEMENT.PERIOD),
                STEP.SCHEDULED_BY.isNull(),
                STEP.COUNTRY.eq(POSTPONEMENT.COUNTRY),
                STEP.NAME.eq(StepName.IMPLEMENT.code()))
            .where(
                POSTPONEMENT.FAMILY_ID.eq(family.value()),
                POSTPONEMENT.SCHEDULED_BY.isNull(),
                POSTPONEMENT.BY_LISTING.isTrue())
            .orderBy(POSTPONEMENT.PERIOD, POSTPONEMENT.COUNTRY)
            .fetch(
                row ->
                    new Postponements.Part(new Country(row.value1()), row.value2(), row.value3())),
        settled(ownDates(family), () -> new StepStore(sql).done(family)));
  }

  public void add(IndexId family, OwnDate own) {
    sql.insertInto(POSTPONEMENT_EXCEPTION)
        .set(POSTPONEMENT_EXCEPTION.FAMILY_ID, family.value())
        .set(POSTPONEMENT_EXCEPTION.PERIOD, own.review().toString())
        .set(POSTPONEMENT_EXCEPTION.SECURITY_ID, own.security().value())
        .set(POSTPONEMENT_EXCEPTION.PLANNED, own.planned())
        .set(POSTPONEMENT_EXCEPTION.TREATMENT, own.treatment().code())
        .execute();
  }

  /** Gives each suspended security the day of the step that ended its wait. */
  protected static List<OwnDate> settled(List<OwnDate> all, Supplier<Map<Step.Key, Step>> steps) {
    if (all.isEmpty()) {
      return all;
    }
    Map<Step.Key, Step> done = steps.get();
    return all.stream()
        .map(
            own ->
                Stream.of(StepName.IMPLEMENT, StepName.CANCEL)
                    .flatMap(name -> Stream.ofNullable(done.get(Step.Key.of(own, name))))
                    .findFirst()
                    .map(step -> own.settledOn(step.date()))
                    .orElse(own))
        .toList();
  }

  private List<OwnDate> ownDates(IndexId family) {
    return sql.selectFrom(POSTPONEMENT_EXCEPTION)
        .where(POSTPONEMENT_EXCEPTION.FAMILY_ID.eq(family.value()))
        .orderBy(POSTPONEMENT_EXCEPTION.PERIOD, POSTPONEMENT_EXCEPTION.SECURITY_ID)
        .fetch(
            row ->
                new OwnDate(
                    YearMonth.parse(row.getPeriod()),
                    new SecurityId(row.getSecurityId()),
                    row.getPlanned(),
                    Coded.parse(OwnDate.Treatment.class, row.getTreatment()),
                    null));
  }

  public void choose(IndexId family, ReviewId review, Country country, Chosen chosen) {
    sql.insertInto(CLOSURE_CHOICE)
        .set(CLOSURE_CHOICE.FAMILY_ID, family.value())
        .set(CLOSURE_CHOICE.PERIOD, review.period().toString())
        .set(CLOSURE_CHOICE.SCHEDULED_BY, ScheduledBy.write(review.index()))
        .set(CLOSURE_CHOICE.COUNTRY, country.code())
        .set(CLOSURE_CHOICE.CHOICE, chosen.choice().code())
        .set(CLOSURE_CHOICE.NOT_BEFORE, chosen.notBefore())
        .execute();
  }

  /** The reviews for which a choice has ever been made about a market. */
  public List<ReviewId> reviewsChosenFor(IndexId family, Country country) {
    return sql.selectDistinct(CLOSURE_CHOICE.SCHEDULED_BY, CLOSURE_CHOICE.PERIOD)
        .from(CLOSURE_CHOICE)
        .where(
            CLOSURE_CHOICE.FAMILY_ID.eq(family.value()), CLOSURE_CHOICE.COUNTRY.eq(country.code()))
        .fetch(row -> ScheduledBy.review(row.value1(), row.value2()));
  }

  public void voidChoice(IndexId family, ReviewId review, Country country, LocalDate planned) {
    sql.insertInto(CLOSURE_CHOICE)
        .set(CLOSURE_CHOICE.FAMILY_ID, family.value())
        .set(CLOSURE_CHOICE.PERIOD, review.period().toString())
        .set(CLOSURE_CHOICE.SCHEDULED_BY, ScheduledBy.write(review.index()))
        .set(CLOSURE_CHOICE.COUNTRY, country.code())
        .set(CLOSURE_CHOICE.NOT_BEFORE, planned)
        .execute();
  }

  /** The latest choice, unless it is void. */
  public Optional<Chosen> chosen(IndexId family, ReviewId review, Country country) {
    return sql.selectFrom(CLOSURE_CHOICE)
        .where(
            CLOSURE_CHOICE.FAMILY_ID.eq(family.value()),
            CLOSURE_CHOICE.PERIOD.eq(review.period().toString()),
            ScheduledBy.is(CLOSURE_CHOICE.SCHEDULED_BY, review.index()),
            CLOSURE_CHOICE.COUNTRY.eq(country.code()))
        .orderBy(CLOSURE_CHOICE.CHOICE_ID.desc())
        .limit(1)
        .fetchOptional()
        .filter(row -> row.getChoice() != null)
        .map(
            row ->
                new Chosen(Coded.parse(ClosureChoice.class, row.getChoice()), row.getNotBefore()));
  }
}
