package org.indexops.activities.event;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.index.ScheduledReview;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.market.SuppliedWeights;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.event.EventOutline;
import org.jspecify.annotations.Nullable;

/** The changes of a supplied membership, and the supplied weights, that no review announces. */
record MembershipChanges(FamilyView context) {
  private static final DayCalendar DAYS = DayCalendar.BUSINESS_DAYS;

  List<KnownEvent> after(LocalDate day) {
    if (!context.facts().family().root().methodology().has(MethodologyId.Trait.SUPPLIED_MEMBERS)) {
      return List.of();
    }
    LocalDate from = Collections.max(List.of(day, context.facts().family().root().baseDate()));
    List<KnownEvent> changes = new ArrayList<>();
    for (Membership spell : context.facts().data().memberships()) {
      if (spell.index().equals(context.id())) {
        change(spell, "addition", spell.added(), from).ifPresent(changes::add);
        change(spell, "removal", spell.deleted(), from).ifPresent(changes::add);
      }
    }
    context.facts().data().weights().dates(context.id()).tailSet(from, false).stream()
        .filter(date -> !date.isAfter(context.horizon().until()))
        .map(DAYS::nextOrSame)
        .distinct()
        .filter(close -> !isPartOfAReview(close))
        .forEach(close -> changes.add(reweighting(close)));
    return changes;
  }

  /** Those that an event can add, delete or resize. */
  Set<SecurityId> parties(EventOutline event) {
    return event.isReweighting() ? context.facts().securities().ids() : event.parties();
  }

  /**
   * It is filed under its largest weight. Its terms give them all, so a new one is an amendment.
   */
  private KnownEvent reweighting(LocalDate close) {
    SuppliedWeights table = context.facts().data().weights();
    List<Map.Entry<SecurityId, Double>> weights =
        table.on(context.id(), table.dateFor(context.id(), close).orElseThrow()).entrySet().stream()
            .sorted(Map.Entry.<SecurityId, Double>comparingByValue().reversed())
            .toList();
    String terms =
        weights.stream()
            .map(line -> line.getKey() + " " + SuppliedWeights.percent(line.getValue()))
            .collect(Collectors.joining("; "));
    return new KnownEvent(
        new EventOutline(
            EventOutline.reweightingId(close),
            EventOutline.REWEIGHTING,
            weights.get(0).getKey(),
            null,
            close,
            terms),
        EventStatus.CONFIRMED,
        null);
  }

  private Optional<KnownEvent> change(
      Membership spell, String type, @Nullable LocalDate date, LocalDate after) {
    if (date == null || !date.isAfter(after) || date.isAfter(context.horizon().until())) {
      return Optional.empty();
    }
    LocalDate close = DAYS.nextOrSame(date);
    if (isMember(spell, DAYS.previous(close)) == isMember(spell, close) || isPartOfAReview(close)) {
      return Optional.empty();
    }
    // A spell is known by its start, so a new end is an amendment.
    String id = "%s-%s-%s".formatted(type, spell.security(), spell.added());
    return Optional.of(
        new KnownEvent(
            new EventOutline(id, type, spell.security(), null, close, ""),
            EventStatus.CONFIRMED,
            null));
  }

  /** A deletion or takeover ends a spell by itself, and has its own announcements. */
  private boolean isMember(Membership of, LocalDate day) {
    return context
        .facts()
        .memberships()
        .spell(of.index(), of.security(), day)
        .filter(
            spell ->
                context
                    .facts()
                    .events()
                    .exit(of.security(), spell.added().minusDays(1), DAYS.previous(day))
                    .isEmpty())
        .isPresent();
  }

  /** A review keeps the changes of the day that it was selected for, wherever it is then moved. */
  private boolean isPartOfAReview(LocalDate close) {
    List<ScheduledReview> selected = context.stores().proposals().reviews(context.id());
    Set<ReviewId> ids = selected.stream().map(ScheduledReview::id).collect(Collectors.toSet());
    return Stream.concat(
            selected.stream(),
            context.reviews().touching(close, close).stream()
                .filter(review -> !ids.contains(review.id())))
        .anyMatch(review -> review.id().isFamilyWide() && review.dates().implement().equals(close));
  }
}
