package org.indexops.calculation.policy;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.market.Country;

/**
 * The markets of GIMI's May 2026 book (section 5, Appendices I, IV and XI), and how they came to be
 * so.
 */
final class CurrentCountries {
  /**
   * Countries, their region, their first status, and each later one with its month. A month marked
   * {@code ?} is unverified: the book does not give it. Any other country is standalone.
   */
  private static final String STATUSES =
      """
      CA,US americas developed
      AT,BE,CH,DE,DK,ES,FI,FR,GB,IE,IT,NL,NO,PT,SE europe developed
      AU,HK,JP,NZ,SG asia_pacific developed
      IL middle_east_africa emerging 2010-05?:developed
      BR,CL,CO,MX,PE americas emerging
      CZ,HU,PL,TR europe emerging
      EG,ZA middle_east_africa emerging
      CN,ID,IN,KR,MY,PH,TH,TW asia_pacific emerging
      GR europe developed 2013-11?:emerging
      AE,QA middle_east_africa frontier 2014-05?:emerging
      SA middle_east_africa standalone 2019-05:emerging
      KW middle_east_africa frontier 2020-11:emerging
      EE,HR,KZ,LT,LV,RO,RS,SI europe frontier
      BF,BH,BJ,CI,GW,KE,ML,MU,NE,OM,SN,TG,TN middle_east_africa frontier
      BD,LK,VN asia_pacific frontier
      JO middle_east_africa emerging 2008-11?:frontier
      MA middle_east_africa emerging 2013-11?:frontier
      IS europe standalone 2021-05:frontier
      PK asia_pacific emerging 2008-12?:standalone 2009-05?:frontier 2017-05?:emerging 2021-11:frontier
      AR americas emerging 2009-05?:frontier 2019-05?:emerging 2021-11:standalone
      TT americas frontier 2011-05:standalone
      UA europe frontier 2015-08:standalone
      BG europe frontier 2016-08:standalone
      NG middle_east_africa frontier 2024-02:standalone
      RU europe emerging 2022-03?:standalone
      JM,PA,VE americas standalone
      BA,MT europe standalone
      BW,LB,PS,ZW middle_east_africa standalone
      """;

  private static final Set<String> FOREIGN_LISTINGS =
      codes("AR BH BR BW CN HK IL IS JO KZ LB MU NL PA PE RO SE SG SI UA");
  private static final Set<String> AVERAGE_LIQUIDITY = codes("BD PK VN");
  private static final Set<String> LOW_LIQUIDITY = codes("IS JO KZ OM RO");
  private static final Set<String> BALTIC = codes("EE LT LV");
  private static final Set<String> WEST_AFRICA = codes("BF BJ CI GW ML NE SN TG");

  private CurrentCountries() {}

  static Stream<CountryRow> rows() {
    return STATUSES
        .lines()
        .map(line -> List.of(line.split(" ", -1)))
        .flatMap(
            cells ->
                Stream.of(cells.get(0).split(",", -1))
                    .flatMap(
                        code ->
                            Stream.concat(
                                Stream.of(
                                    first(
                                        code,
                                        Coded.parse(Region.class, cells.get(1)),
                                        status(cells.get(2)))),
                                cells.stream()
                                    .skip(3)
                                    .flatMap(change -> reclassification(code, change)))));
  }

  private static CountryRow first(String code, Region region, MarketStatus status) {
    return new CountryRow(
        LocalDate.MIN,
        new Country(code),
        status,
        region,
        null,
        null,
        null,
        null,
        null,
        FOREIGN_LISTINGS.contains(code),
        AVERAGE_LIQUIDITY.contains(code)
            ? LiquidityClass.AVERAGE
            : LOW_LIQUIDITY.contains(code) ? LiquidityClass.LOW : null,
        BALTIC.contains(code)
            ? "Baltic States"
            : WEST_AFRICA.contains(code) ? "West Africa" : null);
  }

  private static Stream<CountryRow> reclassification(String code, String change) {
    String[] parts = change.replace("?", "").split(":", -1);
    return Stream.of(
        new CountryRow(
            YearMonth.parse(parts[0]).atDay(StatusChange.DAY_OF_ROWS),
            new Country(code),
            status(parts[1]),
            null,
            null,
            null,
            null,
            null,
            null));
  }

  private static MarketStatus status(String code) {
    return Coded.parse(MarketStatus.class, code);
  }

  private static Set<String> codes(String text) {
    return Set.of(text.split(" ", -1));
  }
}
