package org.indexops.calculation.subset;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.index.Scope;
import org.indexops.calculation.index.SplitKey;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.policy.CountryRules;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.policy.Region;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.Country;

/** Where a security stands, by every dimension. */
record Placement(Country country, Region region, MarketStatus status, Coding coding) {
  /** Securities with one code stand together. One with none stands alone, so it can be named. */
  sealed interface Coding {}

  record Coded(Gics gics) implements Coding {}

  record Uncoded(SecurityId security, LocalDate day) implements Coding {}

  static Placement of(SecurityId security, Geography geography, LocalDate day) {
    return of(security, geography, day, geography::rules);
  }

  static List<Placement> ofAll(List<Holding> members, Geography geography, LocalDate day) {
    Map<Country, CountryRules> rules = new HashMap<>();
    Function<Country, CountryRules> once =
        country -> rules.computeIfAbsent(country, geography::rules);
    boolean anyWaits = geography.facts().postponements().anyWaitsAfter(day);
    return members.stream()
        .map(Holding::security)
        .map(
            security ->
                (anyWaits
                        ? beforePostponedReview(security, geography.facts(), day)
                        : Optional.<Geography>empty())
                    .map(before -> of(security, before, day))
                    .orElseGet(() -> of(security, geography, day, once)))
        .toList();
  }

  /** A review moves a security to another country, region or status only when its market can. */
  static Optional<Geography> beforePostponedReview(
      SecurityId security, Facts facts, LocalDate close) {
    return facts.reviewsWaitingFor(security, close).stream()
        .findFirst()
        .map(planned -> Geography.after(facts, planned.minusDays(1)));
  }

  private static Placement of(
      SecurityId security,
      Geography geography,
      LocalDate day,
      Function<Country, CountryRules> rulesOf) {
    Country country = geography.country(security);
    CountryRules rules = rulesOf.apply(country);
    Facts facts = geography.facts();
    return new Placement(
        country,
        rules.region(),
        rules.status(),
        facts
            .classification()
            .inForce(security, day)
            .or(() -> Optional.ofNullable(facts.describe(security, day).gics()))
            .<Coding>map(Coded::new)
            .orElseGet(() -> new Uncoded(security, day)));
  }

  boolean isIn(Scope scope) {
    return admits(scope.countries(), country)
        && admits(scope.regions(), region)
        && admits(scope.statuses(), status)
        && (scope.gics().isEmpty() || scope.gics().stream().anyMatch(gics()::startsWith));
  }

  String by(SplitKey dimension) {
    return switch (dimension) {
      case COUNTRY -> country.code();
      case REGION -> region.name();
      case STATUS -> status.name();
      case SECTOR -> gics().substring(0, 2);
      case INDUSTRY_GROUP -> gics().substring(0, 4);
      case INDUSTRY -> gics().substring(0, 6);
      case SUB_INDUSTRY -> gics();
    };
  }

  String describe() {
    return "%s, %s%s"
        .formatted(
            country, status.code(), coding instanceof Coded coded ? ", GICS " + coded.gics() : "");
  }

  private String gics() {
    if (coding instanceof Uncoded missing) {
      throw BadDataException.noGicsCode(missing.security(), missing.day());
    }
    return ((Coded) coding).gics().code();
  }

  private static <T> boolean admits(List<T> allowed, T value) {
    return allowed.isEmpty() || allowed.contains(value);
  }
}
