package org.indexops.calculation.close;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.Country;

/**
 * How much of each defined index has no price for one day, and which exchange rates are carried.
 * Shut markets and suspended securities do not count, and slices are not measured.
 *
 * @param limit the parameter {@code unpriced_weight}
 * @param indexes those that lack prices from an open market, the worst first
 * @param carried the largest share of an index that rests on any of the gaps
 * @param gaps the heaviest first
 * @param startsToday false if all that is missing was missing on its last trading day too
 */
public record UnpricedWeight(
    LocalDate day,
    BigDecimal limit,
    List<Share> indexes,
    double carried,
    List<Gap> gaps,
    boolean startsToday) {

  /** Keeps a weight of exactly the limit, give or take rounding, within it. */
  private static final double ROUNDING = 1e-12;

  private static final int INDEXES_NAMED = 5;
  private static final int GAPS_NAMED = 50;

  /** A fraction of an index. */
  public record Share(IndexId index, double weight) {

    static final Comparator<Share> HEAVIEST_FIRST =
        Comparator.comparingDouble(Share::weight).reversed().thenComparing(Share::index);

    String describe() {
      return String.format(Locale.ROOT, "%.2f%% of %s", 100 * weight, index);
    }
  }

  /** Something that has not come. */
  public sealed interface Missing {

    String name();

    /** The date of the value that is carried forward in its place. */
    LocalDate last();

    /** Whether it counts towards the limit. */
    boolean isLatePrice();
  }

  /**
   * A security's close.
   *
   * @param marketOpen false if the market has neither a calendar nor any price for the day
   */
  public record Price(SecurityId security, Country market, LocalDate last, boolean marketOpen)
      implements Missing {
    @Override
    public boolean isLatePrice() {
      return marketOpen;
    }

    @Override
    public String name() {
      return security.value();
    }
  }

  /** A major currency's rate. */
  public record Rate(CurrencyCode currency, LocalDate last) implements Missing {
    @Override
    public boolean isLatePrice() {
      return false;
    }

    @Override
    public String name() {
      return "the %s rate".formatted(currency);
    }
  }

  /** A major currency's one-month forward rate, which a hedge reads. */
  public record Forward(CurrencyCode currency, LocalDate last) implements Missing {

    @Override
    public boolean isLatePrice() {
      return false;
    }

    @Override
    public String name() {
      return "the %s forward rate".formatted(currency);
    }
  }

  /** With the index in which it weighs most. */
  public record Gap(Missing missing, Share share) {}

  public UnpricedWeight {
    indexes = indexes.stream().sorted(Share.HEAVIEST_FIRST).toList();
    gaps =
        gaps.stream()
            .sorted(
                Comparator.comparing(Gap::share, Share.HEAVIEST_FIRST)
                    .thenComparing(gap -> gap.missing().name()))
            .toList();
  }

  /** Whether a live close must wait. */
  public boolean exceedsLimit() {
    return indexes.stream().anyMatch(share -> share.weight() > limit.doubleValue() + ROUNDING);
  }

  /** Whether more than the limit is carried forward, even if no close waits for it. */
  public boolean carriesMuch() {
    return carried > limit.doubleValue() + ROUNDING;
  }

  /** Names the indexes, and the securities and rates, in whole sentences. */
  public String describe() {
    String weight =
        indexes.isEmpty()
            ? ""
            : "On %s there is no price for %s; unpriced_weight allows %s%%. "
                .formatted(
                    day,
                    list(indexes, INDEXES_NAMED, Share::describe),
                    limit.movePointRight(2).stripTrailingZeros().toPlainString());
    String named =
        list(
            gaps,
            GAPS_NAMED,
            gap ->
                "%s (%s, last %s)"
                    .formatted(gap.missing().name(), gap.share().describe(), gap.missing().last()));
    String markets =
        prices()
            .collect(Collectors.groupingBy(Price::market, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(market -> "%s in %s".formatted(market.getValue(), market.getKey()))
            .collect(Collectors.joining(", "));
    String closed =
        prices()
            .filter(price -> !price.marketOpen())
            .map(Price::market)
            .distinct()
            .sorted()
            .map(" %s has no calendar and no price for the day, so it counts as closed."::formatted)
            .collect(Collectors.joining());
    return "%sMissing%s: %s.%s%s"
        .formatted(
            weight,
            indexes.isEmpty() ? " on " + day : "",
            named,
            gaps.size() > 1 && !markets.isEmpty() ? " Securities by market: " + markets + "." : "",
            closed);
  }

  private Stream<Price> prices() {
    return gaps.stream()
        .flatMap(gap -> gap.missing() instanceof Price price ? Stream.of(price) : Stream.empty());
  }

  /** For a close that went ahead on the last values known. */
  public Warning warning(IndexId family) {
    return new Warning(
        day,
        exceedsLimit() ? Warning.Kind.UNPRICED_WEIGHT : Warning.Kind.CARRIED_FORWARD,
        family.value(),
        describe() + " The last values are carried forward.");
  }

  private static <T> String list(List<T> all, int most, Function<T, String> words) {
    return all.stream().limit(most).map(words).collect(Collectors.joining(", "))
        + (all.size() > most ? " and %s more".formatted(all.size() - most) : "");
  }
}
