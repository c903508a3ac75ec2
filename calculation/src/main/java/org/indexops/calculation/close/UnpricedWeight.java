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
 * How much of each defined index has no price, or no exchange rate, for one day. Shut markets and
 * suspended securities do not count, and slices are not measured.
 *
 * @param limit the parameter {@code unpriced_weight}
 * @param indexes those that lack anything, the worst first
 * @param gaps the heaviest first
 * @param startsToday false if all that is missing was missing on its last trading day too
 */
public record UnpricedWeight(
    LocalDate day, BigDecimal limit, List<Share> indexes, List<Gap> gaps, boolean startsToday) {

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
  }

  /** A security's close. */
  public record Price(SecurityId security, Country market, LocalDate last) implements Missing {
    @Override
    public String name() {
      return security.value();
    }
  }

  /** A major currency's rate. */
  public record Rate(CurrencyCode currency, LocalDate last) implements Missing {
    @Override
    public String name() {
      return "the %s rate".formatted(currency);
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

  /** Names the indexes, and the securities and rates, in whole sentences. */
  public String describe() {
    String markets =
        gaps.stream()
            .map(Gap::missing)
            .flatMap(missing -> missing instanceof Price price ? Stream.of(price) : Stream.empty())
            .collect(Collectors.groupingBy(Price::market, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(market -> "%s in %s".formatted(market.getValue(), market.getKey()))
            .collect(Collectors.joining(", "));
    return "On %s there is no price or rate for %s; unpriced_weight allows %s%%. Missing: %s.%s"
        .formatted(
            day,
            list(indexes, INDEXES_NAMED, Share::describe),
            limit.movePointRight(2).stripTrailingZeros().toPlainString(),
            list(
                gaps,
                GAPS_NAMED,
                gap ->
                    "%s (%s, last %s)"
                        .formatted(
                            gap.missing().name(), gap.share().describe(), gap.missing().last())),
            gaps.size() > 1 && !markets.isEmpty() ? " Securities by market: " + markets + "." : "");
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
