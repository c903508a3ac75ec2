package org.indexops.intake.check;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.ScheduledReview;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.market.SuppliedWeight;
import org.indexops.calculation.security.Listing;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.input.Sourced;
import org.indexops.intake.Published.Progress;

/** Warns of {@code securities} rows that come too late for a review that would have read them. */
public record AnnouncedReviewCheck(
    InputSnapshot before,
    InputSnapshot after,
    Map<IndexId, Progress> progressByFamily,
    TradingCalendars calendars,
    Findings findings) {
  private static final int NAMED = 10;

  /** Takes the rows that are new or differ. */
  public void run(List<Sourced<SecurityRow>> changes) {
    for (Family family : before.families()) {
      Progress progress = progressByFamily.get(family.id());
      if (progress == null || changes.isEmpty() || !family.root().methodology().hasCloses()) {
        continue;
      }
      List<ScheduledReview> announced =
          before
              .timetable(family, calendars)
              .reviews(family.root().baseDate(), progress.decidedUntil())
              .stream()
              .filter(progress::isAnnounced)
              .toList();
      Predicate<SecurityId> drawnOn = drawnOn(family);
      List<Sourced<SecurityRow>> late =
          changes.stream()
              .filter(
                  row ->
                      drawnOn.test(row.row().id())
                          && announced.stream()
                              .anyMatch(review -> alters(row.row(), review.dates())))
              .toList();
      if (!late.isEmpty()) {
        warn(
            family,
            late,
            announced.stream()
                .filter(review -> late.stream().anyMatch(row -> alters(row.row(), review.dates())))
                .toList());
      }
    }
  }

  private void warn(Family family, List<Sourced<SecurityRow>> late, List<ScheduledReview> reviews) {
    List<String> ids = late.stream().map(row -> row.row().id().value()).distinct().toList();
    findings.warn(
        late.get(0),
        "date",
        late.get(0).row().date(),
        ("comes too late for %s's announced %s of %s. The members, shares and FIFs that were announced stand,"
                + " and no correction changes them. What this load says of %s%s counts from the next review, unless a later row replaces it")
            .formatted(
                family.id(),
                reviews.size() == 1 ? "review" : "reviews",
                reviews.stream()
                    .map(review -> review.id().toString())
                    .collect(Collectors.joining(", ")),
                String.join(", ", ids.subList(0, Math.min(NAMED, ids.size()))),
                ids.size() > NAMED ? " and " + (ids.size() - NAMED) + " more" : ""));
  }

  private Predicate<SecurityId> drawnOn(Family family) {
    if (!family.root().methodology().has(MethodologyId.Trait.SUPPLIED_MEMBERS)) {
      return security -> true;
    }
    if (before.data().weights().has(family.id())) {
      return before.data().weights().rows().stream()
              .filter(row -> row.index().equals(family.id()))
              .map(SuppliedWeight::security)
              .collect(Collectors.toSet())
          ::contains;
    }
    return before.data().memberships().stream()
            .filter(spell -> spell.index().equals(family.id()))
            .map(Membership::security)
            .collect(Collectors.toSet())
        ::contains;
  }

  /** Whether the review would read this row, and find other terms in it than it did. */
  private boolean alters(SecurityRow row, ReviewDates review) {
    return after
            .data()
            .securities()
            .knownOn(row.id(), review.cutOff())
            .filter(row::equals)
            .isPresent()
        && before
            .data()
            .securities()
            .knownOn(row.id(), review.cutOff())
            .filter(was -> selectionTerms(was).equals(selectionTerms(row)))
            .isEmpty();
  }

  /** All but its names. */
  private static List<?> selectionTerms(SecurityRow row) {
    Listing listing = row.listing();
    return Arrays.asList(
        row.country(),
        row.currency(),
        row.gics(),
        row.shares(),
        row.ownership(),
        listing.companyId(),
        listing.securityType(),
        listing.listingCountry(),
        listing.listedOn(),
        listing.dif(),
        listing.energyTrader(),
        listing.screening());
  }
}
