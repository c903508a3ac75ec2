package org.indexops.calculation.policy;

import java.time.LocalDate;
import java.util.Locale;
import java.util.stream.Stream;
import org.indexops.calendars.market.Country;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code security_types}. With no country, it holds wherever a country has no row of its
 * own.
 */
public record SecurityTypeRow(
    LocalDate date, String type, @Nullable Country country, boolean eligible) {
  private static final String EQUITY =
      "common ordinary common_stock common_share common_shares ordinary_share ordinary_shares equity preferred unit adr gdr depositary_receipt nvdr participation_certificate tracking_stock";
  private static final String NOT_EQUITY =
      "investment_trust mutual_fund fund etf derivative equity_derivative warrant limited_partnership reit income_trust";
  private static final String REIT_COUNTRIES = "AU BE CA HK KR TW US FR GR JP MY NL NZ SG ZA TR GB";

  private static final String LATER_REIT_COUNTRIES =
      "AE BG BH CN DE ES FI IE IL IN IT KE MA MX NG PH PK PT SA ZW";

  public SecurityTypeRow {
    type = spelling(type);
  }

  /** {@code Mutual Fund} and {@code mutual-fund} are {@code mutual_fund}. */
  static String spelling(String type) {
    return type.toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
  }

  /** Standard methodology, section 2.1 and Appendix X. */
  static Stream<SecurityTypeRow> defaults() {
    return Stream.of(
            words(EQUITY).map(type -> new SecurityTypeRow(LocalDate.MIN, type, null, true)),
            words(NOT_EQUITY).map(type -> new SecurityTypeRow(LocalDate.MIN, type, null, false)),
            words(REIT_COUNTRIES)
                .map(code -> new SecurityTypeRow(LocalDate.MIN, "reit", new Country(code), true)),
            Stream.of(new SecurityTypeRow(LocalDate.MIN, "income_trust", new Country("CA"), true)))
        .flatMap(rows -> rows);
  }

  /** What GIMI's May 2026 book admits besides (section 2.1.1 and Appendix I). */
  static Stream<SecurityTypeRow> laterDefaults() {
    return Stream.concat(
        words(LATER_REIT_COUNTRIES)
            .map(code -> new SecurityTypeRow(LocalDate.MIN, "reit", new Country(code), true)),
        Stream.of(new SecurityTypeRow(LocalDate.MIN, "limited_partnership", Country.US, true)));
  }

  private static Stream<String> words(String text) {
    return Stream.of(text.split(" ", -1));
  }
}
