package org.indexops.calculation.policy;

import java.time.LocalDate;
import java.util.Set;
import java.util.stream.Stream;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.market.Country;

/** Appendices IV to VI of the Standard methodology. */
final class DefaultCountries {
  /** Country, status, region, minimum size and transition size. */
  private static final String TABLE =
      """
      US developed americas 3000 1400
      CA developed americas 1300 800
      GB developed europe 1800 1300
      ES developed europe 1600 1300
      FR,DE,CH,IT,NL developed europe 1600 1200
      SE,FI,BE,NO,IE,DK,GR,AT,PT developed europe 800 600
      JP,AU developed asia_pacific 1300 800
      HK developed asia_pacific 800 600
      SG,NZ developed asia_pacific 600 500
      BR,MX emerging americas 600 500
      CL emerging americas 250 200
      AR,PE emerging americas 150 125
      CO emerging americas 150 100
      VE emerging americas 50 0
      RU emerging europe 600 500
      TR,PL,HU,CZ emerging europe 250 200
      ZA emerging middle_east_africa 600 500
      IL emerging middle_east_africa 400 200
      EG,MA emerging middle_east_africa 150 125
      JO emerging middle_east_africa 150 100
      KR emerging asia_pacific 600 400
      TW emerging asia_pacific 600 350
      CN,IN emerging asia_pacific 400 400
      MY,TH,ID emerging asia_pacific 250 200
      PH emerging asia_pacific 150 125
      PK emerging asia_pacific 150 100
      LK emerging asia_pacific 50 0
      SA standalone middle_east_africa 400 200
      AE,KW,QA standalone middle_east_africa 200 100
      BH,OM standalone middle_east_africa 100 50
      """;

  private static final Set<String> BY_SUB_INDUSTRY = Set.of("US", "JP");
  private static final Set<String> GULF = Set.of("SA", "AE", "KW", "QA", "BH", "OM");

  private DefaultCountries() {}

  static Stream<CountryRow> rows() {
    return TABLE
        .lines()
        .map(line -> line.split(" ", -1))
        .flatMap(
            cells ->
                Stream.of(cells[0].split(",", -1))
                    .map(
                        code ->
                            new CountryRow(
                                LocalDate.MIN,
                                new Country(code),
                                Coded.parse(MarketStatus.class, cells[1]),
                                Coded.parse(Region.class, cells[2]),
                                Double.valueOf(cells[3]),
                                Double.valueOf(cells[4]),
                                BY_SUB_INDUSTRY.contains(code),
                                GULF.contains(code),
                                null)));
  }
}
