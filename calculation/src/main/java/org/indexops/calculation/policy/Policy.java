package org.indexops.calculation.policy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.GimiEdition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.security.Gics;
import org.indexops.calendars.market.Country;

/** The dated tables: the defaults, under a user's rows. */
public final class Policy {
  public static final Policy DEFAULT = new Policy(List.of(), List.of(), List.of(), List.of());

  private record Code(MethodologyId methodology, Gics gics) {}

  private record Setting(IndexId root, Parameter parameter) {}

  private final MarketTables of2007;
  private final MarketTables of2026;
  private final Timeline<Code, EligibleGicsRow> codes = new Timeline<>();

  private final Timeline<Setting, BigDecimal> thresholds = new Timeline<>();

  public Policy(
      List<CountryRow> countryRows,
      List<EligibleGicsRow> codeRows,
      List<SecurityTypeRow> typeRows,
      List<ThresholdRow> thresholdRows) {
    of2007 = MarketTables.of2007(countryRows, typeRows);
    of2026 = MarketTables.of2026(countryRows, typeRows);
    Stream.concat(
            Stream.of(InfrastructureGroup.values()).flatMap(InfrastructureGroup::defaults),
            codeRows.stream())
        .forEach(row -> codes.put(new Code(row.methodology(), row.gics()), row.date(), row));

    thresholdRows.forEach(
        row -> thresholds.put(new Setting(row.index(), row.parameter()), row.date(), row.value()));
  }

  /** Every other methodology has the tables of GIMI's default edition. */
  public MarketTables markets(GimiEdition edition) {
    return edition.data().currentMarkets() ? of2026 : of2007;
  }

  /** By the defaults of 2007. */
  public CountryRules country(Country country, LocalDate day) {
    return of2007.country(country, day);
  }

  /** By the whole code: a prefix would admit sub-industries that the methodology does not list. */
  public Optional<InfrastructureGroup> group(MethodologyId methodology, Gics gics, LocalDate day) {
    return codes.on(new Code(methodology, gics), day).map(EligibleGicsRow::group);
  }

  /** By the defaults of 2007. Empty for a type that no row names. */
  public Optional<Boolean> admits(String securityType, Country country, LocalDate day) {
    return of2007.admits(securityType, country, day);
  }

  public Limits limits(Family family, LocalDate day) {
    Map<Parameter, BigDecimal> values = new EnumMap<>(Parameter.class);
    for (Parameter parameter : Parameter.values()) {
      values.put(
          parameter,
          thresholds
              .on(new Setting(family.id(), parameter), day)
              .orElse(family.thresholds().value(parameter)));
    }
    return new Limits(values);
  }
}
