package org.indexops.benchmarks.market;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.indexops.calculation.fif.Ownership;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.Listing;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.calendars.cycle.ReviewRule;
import org.indexops.calendars.cycle.ReviewSchedule;
import org.indexops.calendars.market.Country;

/**
 * A market that every peer can express: one currency, no events, and a price on every weekday. At
 * each quarterly review a quarter of the securities have new shares.
 */
public final class DollarMarket {
  public static final LocalDate BASE = LocalDate.of(2005, 12, 30);

  private final List<LocalDate> days;
  private final List<SecurityId> ids;
  private final List<double[]> closes;
  private final List<ReviewDates> reviews;
  private final List<SecurityRow> rows = new ArrayList<>();

  public DollarMarket(int securities, int dayCount) {
    days = RandomWalks.businessDays(BASE, dayCount);
    ids =
        IntStream.range(0, securities).mapToObj(i -> new SecurityId("S" + (100_000 + i))).toList();
    closes =
        IntStream.range(0, securities)
            .mapToObj(i -> RandomWalks.of(i, dayCount, 20 + i % 180, 0.025))
            .toList();
    reviews =
        new ReviewSchedule(ReviewRule.msci(10), List.of())
            .touching(BASE, lastDay()).stream()
                .filter(review -> review.implement().isBefore(lastDay()))
                .toList();
    SplittableRandom random = new SplittableRandom(1);
    for (SecurityId id : ids) {
      double shares = Math.rint(Math.exp(18 + random.nextGaussian()));
      rows.add(row(BASE, id, shares));
      for (ReviewDates review : reviews) {
        if (random.nextInt(4) == 0) {
          shares = Math.rint(shares * random.nextDouble(0.9, 1.1));
          rows.add(row(review.cutOff(), id, shares));
        }
      }
    }
  }

  /** 2,500 securities over ten years of weekdays. */
  public static DollarMarket tenYears() {
    return new DollarMarket(2500, 2610);
  }

  public LocalDate lastDay() {
    return days.get(days.size() - 1);
  }

  public List<ReviewDates> reviews() {
    return reviews;
  }

  public SecurityMaster securities() {
    return new SecurityMaster(rows);
  }

  public Prices prices() {
    Map<SecurityId, DatedValues> series = new HashMap<>();
    for (int i = 0; i < ids.size(); i++) {
      series.put(
          ids.get(i),
          new DatedValues(
              days.stream().mapToInt(day -> (int) day.toEpochDay()).toArray(), closes.get(i)));
    }
    return new Prices(series);
  }

  /** An input folder in which each family is one supplied index of every security. */
  public Path write(Path folder, List<String> families) throws IOException {
    writePrices(folder.resolve("prices.csv"), 0, days.size());
    return writeAllButPrices(folder, families);
  }

  /** A day at a time, as vendors deliver them. */
  public void writePrices(Path file, int fromDay, int toDay) throws IOException {
    try (TableWriter prices = new TableWriter(file, "date,security_id,close")) {
      for (int day = fromDay; day < toDay; day++) {
        String date = days.get(day).toString();
        for (int i = 0; i < ids.size(); i++) {
          prices.row(date, ids.get(i), closes.get(i)[day]);
        }
      }
    }
  }

  private Path writeAllButPrices(Path folder, List<String> families) throws IOException {
    try (TableWriter securities =
            new TableWriter(
                folder.resolve("securities.csv"),
                "date,security_id,name,country,currency,gics,shares");
        TableWriter members =
            new TableWriter(folder.resolve("memberships.csv"), "index_id,security_id,added");
        TableWriter dates =
            new TableWriter(
                folder.resolve("review_dates.csv"), "index_id,period,cut_off,implement")) {
      for (SecurityRow row : rows) {
        securities.row(
            row.date(),
            row.id(),
            row.name(),
            row.country(),
            row.currency(),
            requireNonNull(row.gics()),
            (long) row.shares());
      }
      for (String family : families) {
        for (SecurityId id : ids) {
          members.row(family, id, BASE);
        }
        // These are the rule's own dates, written out for the peers.
        for (ReviewDates review : reviews) {
          dates.row(family, review.period(), review.cutOff(), review.implement());
        }
      }
    }
    Files.writeString(
        folder.resolve("indexes.yaml"),
        families.stream()
            .map(id -> "  - {id: %s, methodology: supplied, base_date: %s}\n".formatted(id, BASE))
            .collect(Collectors.joining("", "indexes:\n", "")));
    return folder;
  }

  private static SecurityRow row(LocalDate date, SecurityId id, double shares) {
    return new SecurityRow(
        date,
        id,
        "Company " + id,
        Country.US,
        CurrencyCode.USD,
        new Gics("45103010"),
        shares,
        Ownership.unrestricted(BigDecimal.ONE),
        Listing.UNSTATED);
  }
}
