package org.indexops.calculation.policy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.security.Gics;
import org.indexops.calendars.market.Country;
import org.jspecify.annotations.Nullable;

/** The dated tables: the defaults, under a user's rows. */
public final class Policy {
  public static final Policy DEFAULT = new Policy(List.of(), List.of(), List.of(), List.of());

  private record Code(MethodologyId methodology, Gics gics) {}

  private record Type(String type, @Nullable Country country) {}

  private record Setting(IndexId root, Parameter parameter) {}

  private final Timeline<Country, CountryRules> countries = new Timeline<>();
  private final Timeline<Code, EligibleGicsRow> codes = new Timeline<>();
  private final Timeline<Type, Boolean> types = new Timeline<>();
  private final Timeline<Setting, BigDecimal> thresholds = new Timeline<>();

  public Policy(
      List<CountryRow> countryRows,
      List<EligibleGicsRow> codeRows,
      List<SecurityTypeRow> typeRows,
      List<ThresholdRow> thresholdRows) {
    Stream.concat(DefaultCountries.rows(), countryRows.stream())
        .sorted(Comparator.comparing(CountryRow::date))
        .forEachOrdered(
            row ->
                countries.put(
                    row.country(), row.date(), row.amend(country(row.country(), row.date()))));
    Stream.concat(
            Stream.of(InfrastructureGroup.values()).flatMap(InfrastructureGroup::defaults),
            codeRows.stream())
        .forEach(row -> codes.put(new Code(row.methodology(), row.gics()), row.date(), row));
    Stream.concat(SecurityTypeRow.defaults(), typeRows.stream())
        .forEach(row -> types.put(new Type(row.type(), row.country()), row.date(), row.eligible()));
    thresholdRows.forEach(
        row -> thresholds.put(new Setting(row.index(), row.parameter()), row.date(), row.value()));
  }

  public CountryRules country(Country country, LocalDate day) {
    return countries.on(country, day).orElse(CountryRules.UNLISTED);
  }

  /** By the whole code: a prefix would admit sub-industries that the methodology does not list. */
  public Optional<InfrastructureGroup> group(MethodologyId methodology, Gics gics, LocalDate day) {
    return codes.on(new Code(methodology, gics), day).map(EligibleGicsRow::group);
  }

  /** Empty for a type that no row names. */
  public Optional<Boolean> admits(String securityType, Country country, LocalDate day) {
    String type = SecurityTypeRow.spelling(securityType);
    return types.on(new Type(type, country), day).or(() -> types.on(new Type(type, null), day));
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
