package org.indexops.calculation.gimi;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.indexops.calculation.Market;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.index.GimiEdition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Segment;
import org.indexops.calendars.market.DayCalendar;

/**
 * Ten years of a seeded market in six countries, from the base date. Prices move every month. Each
 * quarter brings listings, delistings, share issues and changes of free float. After that nothing
 * changes.
 */
final class SimulatedWorld {
  static final LocalDate END = LocalDate.parse("2031-03-31");
  private static final List<String> COUNTRIES =
      List.of("US", "US", "US", "US", "JP", "JP", "DE", "FR", "BR", "BR", "KR");

  final Market market;
  final Map<Segment, IndexId> segments;
  private final Random random;
  private final List<Listed> listed = new ArrayList<>();
  private int issued;

  private static final class Listed {
    private String id;
    private double millions;
    private double price = 20;
  }

  SimulatedWorld(GimiEdition edition, long seed, int companies) {
    market = new Market(MethodologyId.MSCI_GIMI, IndexOptions.NONE.withEdition(edition));
    segments = SizedMarket.segments(market);
    random = new Random(seed);
    IntStream.range(0, companies).forEach(i -> list(LocalDate.parse("2020-01-01")));
    for (LocalDate month = LocalDate.parse("2021-04-01");
        month.isBefore(END);
        month = month.plusMonths(1)) {
      LocalDate day = DayCalendar.BUSINESS_DAYS.next(month.plusDays(7));
      move(day);
      if (month.getMonthValue() % 3 == 0) {
        for (int i = 0; i < Math.max(1, companies / 100); i++) {
          market.event(
              day.plusWeeks(1).toString(),
              listed.remove(random.nextInt(listed.size())).id,
              new EventTerms.Deletion(null, false));
          list(day);
        }
      }
    }
  }

  private void list(LocalDate day) {
    String company = "C" + issued++;
    String country = COUNTRIES.get(random.nextInt(COUNTRIES.size()));
    int classes = random.nextInt(20) == 0 ? 2 : 1;
    for (int i = 0; i < classes; i++) {
      Listed security = new Listed();
      security.id = company + "-" + i;
      security.millions = Math.exp(4 + 1.6 * random.nextGaussian());
      market
          .from(day.toString(), security.id)
          .in(country)
          .company(company)
          .size(security.millions)
          .price(security.price)
          .free(freeFloat());
      listed.add(security);
    }
  }

  private void move(LocalDate day) {
    double all = 0.004 + 0.04 * random.nextGaussian();
    for (Listed security : listed) {
      security.price *= Math.exp(all + 0.08 * random.nextGaussian());
      Market.Stock stock = market.from(day.toString(), security.id).price(security.price);
      switch (random.nextInt(100)) {
        case 0 -> stock.free(freeFloat());
        case 1 -> {
          security.millions *= 1.1;
          stock.size(security.millions);
        }
        default -> {}
      }
    }
  }

  private String freeFloat() {
    return BigDecimal.valueOf(
            random.nextInt(20) == 0 ? 5 + random.nextInt(25) : 40 + random.nextInt(61), 2)
        .toPlainString();
  }
}
