package org.indexops.calculation.policy;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calendars.market.Country;
import org.jspecify.annotations.Nullable;

/** The tables of countries and of security types: one rule book's defaults, under a user's rows. */
public final class MarketTables {
  private record Type(String type, @Nullable Country country) {}

  private final Timeline<Country, CountryRules> countries = new Timeline<>();
  private final Timeline<Type, Boolean> types = new Timeline<>();
  private final CountryRules unlisted;

  private MarketTables(
      Stream<CountryRow> countryRows,
      Stream<SecurityTypeRow> typeRows,
      CountryRules unlisted,
      UnaryOperator<CountryRules> read) {
    this.unlisted = unlisted;
    countryRows
        .sorted(Comparator.comparing(CountryRow::date))
        .forEachOrdered(
            row ->
                countries.put(
                    row.country(),
                    row.date(),
                    read.apply(row.amend(country(row.country(), row.date())))));
    typeRows.forEachOrdered(
        row -> types.put(new Type(row.type(), row.country()), row.date(), row.eligible()));
  }

  static MarketTables of2007(List<CountryRow> countryRows, List<SecurityTypeRow> typeRows) {
    return new MarketTables(
        Stream.concat(DefaultCountries.rows(), countryRows.stream()),
        Stream.concat(SecurityTypeRow.defaults(), typeRows.stream()),
        CountryRules.UNLISTED,
        rules -> rules.with(MarketRules.NONE));
  }

  /** Once a user has stated a country's status, no later default reclassifies it. */
  static MarketTables of2026(List<CountryRow> countryRows, List<SecurityTypeRow> typeRows) {
    Map<Country, LocalDate> statedFrom =
        countryRows.stream()
            .filter(row -> row.status() != null)
            .collect(
                Collectors.toMap(
                    CountryRow::country, CountryRow::date, (a, b) -> a.isBefore(b) ? a : b));
    return new MarketTables(
        Stream.concat(
            CurrentCountries.rows()
                .filter(
                    row ->
                        row.date().isBefore(statedFrom.getOrDefault(row.country(), LocalDate.MAX))),
            countryRows.stream()),
        Stream.concat(
            Stream.concat(SecurityTypeRow.defaults(), SecurityTypeRow.laterDefaults()),
            typeRows.stream()),
        CountryRules.UNLISTED.with(MarketRules.UNLISTED),
        UnaryOperator.identity());
  }

  public CountryRules country(Country country, LocalDate day) {
    return countries.on(country, day).orElse(unlisted);
  }

  /** Whether GIMI selects from the countries of a status. */
  public boolean hasSizeSegments(MarketStatus status) {
    return unlisted.market().covers(status);
  }

  /** Empty for a type that no row names. */
  public Optional<Boolean> admits(String securityType, Country country, LocalDate day) {
    String type = SecurityTypeRow.spelling(securityType);
    return types.on(new Type(type, country), day).or(() -> types.on(new Type(type, null), day));
  }
}
