package org.indexops.calculation.closure;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.ReviewProcedure;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.OwnDate;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.ProForma;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Figures;
import org.indexops.calendars.market.Country;

/**
 * GIMI, Appendix IX: on an implementation day, finds the securities whose changes do not go with
 * their market's.
 *
 * @param review the family just before the implementation
 * @param whole the review in every market
 */
public record OwnDates(FamilyReview review, Implementation whole) {
  private static final Country CHINA = new Country("CN");

  /** In order of security. {@code closed} are the markets whose part is postponed. */
  public List<OwnDate> among(Collection<Country> closed) {
    Facts facts = review.market().facts();
    ReviewProcedure procedure = facts.family().edition().procedure();
    Set<SecurityId> suspended = new HashSet<>();
    if (procedure.waitsForSuspensions()) {
      facts.events().suspensions().on(day()).forEach(event -> suspended.add(event.security()));
    }
    Collection<Country> split = procedure.postponesStandardAlone() ? closed : List.of();
    if (suspended.isEmpty() && split.isEmpty()) {
      return List.of();
    }
    FamilyState after = review.implement(whole.asPreview()).state(review.market());
    Map<SecurityId, OwnDate.Treatment> treatments = new TreeMap<>();
    Set<SecurityId> changed = changed(after);
    for (Country market : split) {
      List<SecurityId> listed =
          changed.stream().filter(security -> isIn(market, security)).toList();
      boolean updatesWait = updatesWait(market, after);
      listed.stream()
          .filter(security -> isStandard(review.state(), security) == isStandard(after, security))
          .filter(security -> !updatesWait || update(security, after) == 0)
          .forEach(security -> treatments.put(security, OwnDate.Treatment.GOES_AHEAD));
    }
    changed.stream()
        .filter(suspended::contains)
        .forEach(
            security ->
                treatments.put(
                    security,
                    isChineseAddition(security, after)
                        ? OwnDate.Treatment.CANCELLED
                        : OwnDate.Treatment.WAITS));
    YearMonth period = whole.proposal().dates().period();
    return treatments.entrySet().stream()
        .map(entry -> new OwnDate(period, entry.getKey(), day(), entry.getValue(), null))
        .toList();
  }

  /** Those that enter or leave a segment or an index, or take other shares or another FIF. */
  private Set<SecurityId> changed(FamilyState after) {
    Set<SecurityId> changed = new HashSet<>();
    Stream.of(review.state(), after)
        .flatMap(state -> memory(state).slots().keySet().stream())
        .filter(security -> size(review.state(), security) != size(after, security))
        .forEach(changed::add);
    after
        .holdings()
        .forEach(
            (index, holdings) -> {
              Holdings before = review.state().holdings().getOrDefault(index, Holdings.NONE);
              Stream.concat(before.all().stream(), holdings.all().stream())
                  .map(Holding::security)
                  .filter(
                      id ->
                          before.bySecurity().containsKey(id)
                              != holdings.bySecurity().containsKey(id))
                  .forEach(changed::add);
              ProForma.Revision.between(before, holdings)
                  .forEach(revision -> changed.add(revision.security()));
            });
    return changed;
  }

  /** Whether the new shares and FIFs together move enough of the market's Standard index. */
  private boolean updatesWait(Country market, FamilyState after) {
    double value = 0;
    double moved = 0;
    for (SecurityId security :
        new TreeSet<>(FamilyState.held(review.state().holdings().values()))) {
      if (isStandard(review.state(), security) && isIn(market, security)) {
        double price = review.market().usdPrice(security);
        value += price * floatShares(review.state(), security).orElse(0);
        moved += isStandard(after, security) ? price * update(security, after) : 0;
      }
    }
    double least = review.market().facts().limits(day()).of(Parameter.GIMI_POSTPONED_UPDATES);
    return value > 0 && Figures.reaches(moved / value, least);
  }

  /** The float shares that a security gains or loses, if it is held both before and after. */
  private double update(SecurityId security, FamilyState after) {
    OptionalDouble was = floatShares(review.state(), security);
    OptionalDouble now = floatShares(after, security);
    return was.isPresent() && now.isPresent() ? Math.abs(now.getAsDouble() - was.getAsDouble()) : 0;
  }

  private static OptionalDouble floatShares(FamilyState state, SecurityId security) {
    return state.holdings().values().stream()
        .flatMap(index -> Stream.ofNullable(index.bySecurity().get(security)))
        .mapToDouble(holding -> holding.terms().floatShares())
        .max();
  }

  private boolean isChineseAddition(SecurityId security, FamilyState after) {
    return size(review.state(), security) == Size.OUT
        && size(after, security) != Size.OUT
        && review.market().facts().describe(security, day()).country().equals(CHINA);
  }

  private boolean isIn(Country market, SecurityId security) {
    return review.market().facts().describe(security, day()).market().equals(market);
  }

  private boolean isStandard(FamilyState state, SecurityId security) {
    return size(state, security).isIn(Segment.STANDARD);
  }

  private Size size(FamilyState state, SecurityId security) {
    return memory(state).slot(security).held();
  }

  private Memory memory(FamilyState state) {
    return state.memory(review.market().facts().family());
  }

  private LocalDate day() {
    return review.state().date();
  }
}
