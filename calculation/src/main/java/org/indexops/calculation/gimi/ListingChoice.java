package org.indexops.calculation.gimi;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.policy.Region;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.Figures;
import org.indexops.calculation.universe.UniverseRule;
import org.jspecify.annotations.Nullable;

/** GIMI sections 2.2.1, 2.2.5 and 3.1.2.4: which listing stands for a security that has several. */
record ListingChoice(ReviewContext review, LiquidityFloors floors, Limits limits) {
  /** In order of preference. */
  private enum Place {
    LOCAL,
    REGIONAL,
    OTHER
  }

  /**
   * {@code present} is the listing that is a member, if one is, and {@code factor} the security's
   * adjustment factor.
   */
  Candidate choose(List<Candidate> listings, @Nullable Candidate present, double factor) {
    Comparator<Candidate> preferred =
        Comparator.comparing(this::place)
            .thenComparing(floors::recentAtvr, Comparator.reverseOrder())
            .thenComparing(Candidate::id);
    List<Candidate> liquid =
        listings.stream()
            .filter(listing -> isLiquid(listing, present, factor))
            .sorted(preferred)
            .toList();
    if (present != null && (liquid.isEmpty() || liquid.contains(present))) {
      return liquid.stream()
          .filter(listing -> replaces(listing, present, factor))
          .findFirst()
          .orElse(present);
    }
    return liquid.isEmpty() ? Collections.min(listings, preferred) : liquid.get(0);
  }

  /** Why a listing gives way to the chosen one. */
  Reason passedOver(
      Candidate listing, Candidate chosen, @Nullable Candidate present, double factor) {
    String lead = "The same security counts as " + chosen.id();
    Optional<Reason> illiquid = objection(listing, present, factor);
    if (illiquid.isPresent()) {
      Reason reason = illiquid.get();
      return new Reason(
          UniverseRule.PRICE_SOURCE.code(),
          lead + ". " + reason.text(),
          reason.figure(),
          reason.threshold());
    }
    if (present != null
        && place(present) != Place.LOCAL
        && (chosen.equals(present) ? place(listing) == Place.LOCAL : listing.equals(present))) {
      Candidate local = chosen.equals(present) ? listing : chosen;
      return UniverseRule.PRICE_SOURCE.because(
          "%s. A member moves to its local listing at a full review with a 12-month ATVR over %s, and that has %s"
              .formatted(
                  lead,
                  Figures.percent(toSwitch(local)),
                  Figures.percent(floors.atvr(local, factor))),
          floors.atvr(local, factor),
          toSwitch(local));
    }
    if (chosen.equals(present)) {
      return UniverseRule.PRICE_SOURCE.because(lead + ", which is the member and is still liquid");
    }
    return place(chosen) == place(listing)
        ? UniverseRule.PRICE_SOURCE.because(
            lead + ", whose 3-month ATVR is no lower",
            floors.recentAtvr(listing),
            floors.recentAtvr(chosen))
        : UniverseRule.PRICE_SOURCE.because(
            lead
                + ", which is listed in its own "
                + (place(chosen) == Place.LOCAL ? "country" : "region"));
  }

  private boolean replaces(Candidate listing, Candidate present, double factor) {
    return review.full()
        && place(listing) == Place.LOCAL
        && place(present) != Place.LOCAL
        && Figures.exceeds(floors.atvr(listing, factor), toSwitch(listing));
  }

  private double toSwitch(Candidate local) {
    return floors.newcomersAtvr(local) * limits.of(Parameter.GIMI_LOCAL_LISTING_MULTIPLE);
  }

  private boolean isLiquid(Candidate listing, @Nullable Candidate present, double factor) {
    return objection(listing, present, factor).isEmpty();
  }

  /** A member's other listings need its floors, over a whole month at least. */
  private Optional<Reason> objection(
      Candidate listing, @Nullable Candidate present, double factor) {
    return present != null && (listing.equals(present) || floors.hasWholeMonth(listing))
        ? floors.ofMember(listing, factor)
        : floors.ofNewcomer(listing, factor);
  }

  private Place place(Candidate listing) {
    if (Restrictions.isLocal(listing)) {
      return Place.LOCAL;
    }
    Region region = listing.rules().region();
    return region != Region.OTHER
            && region == review.selection().geography().rules(listing.listingCountry()).region()
        ? Place.REGIONAL
        : Place.OTHER;
  }
}
