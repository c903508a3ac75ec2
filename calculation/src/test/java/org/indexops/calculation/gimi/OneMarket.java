package org.indexops.calculation.gimi;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.Scenario;
import org.indexops.calculation.fif.Ownership;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.policy.Policy;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.Listing;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calendars.market.Country;

/**
 * One screened market with given references, for the rules of size alone. Sizes are in USD
 * millions. Unless a test says otherwise, no company is large enough for Large Cap and all are for
 * the IMI.
 */
final class OneMarket {
  private static final LocalDate DAY = LocalDate.parse("2026-04-20");

  final Limits limits =
      new Limits(
          Stream.of(Parameter.values())
              .collect(Collectors.toMap(parameter -> parameter, Parameter::defaultValue)));
  MarketStatus status = MarketStatus.DEVELOPED;
  double large = 1e7;
  double standard = 1000;
  double imi = 1;
  double minimum = 0.001;
  StandardBar bar = StandardBar.NONE;
  private final Map<String, Stock> stocks = new LinkedHashMap<>();
  private final Map<Segment, Integer> numbers = new EnumMap<>(Segment.class);

  static final class Stock {
    private final String id;
    private final double size;
    private String company;
    private String free = "1";
    private double factor = 1;
    private Memory.Slot slot;
    private boolean investable = true;

    private Stock(String id, double size) {
      this.id = id;
      this.size = size;
      company = id;
    }

    Stock was(Size size) {
      return was(size, size);
    }

    Stock was(Size companySize, Size held) {
      slot = new Memory.Slot(companySize, held);
      return this;
    }

    Stock fif(String fraction) {
      free = fraction;
      return this;
    }

    Stock factor(double adjustment) {
      factor = adjustment;
      return this;
    }

    Stock of(String id) {
      company = id;
      return this;
    }

    Stock failsAScreen() {
      investable = false;
      return this;
    }

    private Line line(MarketStatus status) {
      Country country = new Country(status == MarketStatus.DEVELOPED ? "US" : "HU");
      SecurityRow row =
          new SecurityRow(
              DAY,
              new SecurityId(id),
              id,
              country,
              CurrencyCode.USD,
              new Gics(Scenario.UTILITY),
              size * 1e6,
              Ownership.unrestricted(new BigDecimal(free)),
              new Listing(company, null, null, null, null, null, null, false));
      return new Line(
          new Candidate(
              row,
              country,
              Policy.DEFAULT.country(country, DAY),
              DatedTerms.of(row).terms(),
              size * 1e6),
          slot,
          factor);
    }
  }

  /** New to the investable universe, unless it is given a former size. */
  Stock add(String id, double size) {
    stocks.put(id, new Stock(id, size));
    return stocks.get(id);
  }

  /** Companies of one former size, named C and their size. */
  void addAll(Size was, double... sizes) {
    for (double size : sizes) {
      add(
              "C"
                  + (long) size
                  + (stocks.containsKey("C" + (long) size) ? "-" + stocks.size() : ""),
              size)
          .was(was);
    }
  }

  /** In place of the number of companies that are in it. */
  void remembers(Segment segment, int companies) {
    numbers.put(segment, companies);
  }

  Ranking ranking() {
    return new Ranking(companies(stock -> stock.investable));
  }

  Result first() {
    return new Result(FullReview.first(universe(), bar));
  }

  Result full() {
    return new Result(FullReview.of(universe(), bar));
  }

  Result light() {
    return new Result(LightReview.of(universe(), bar));
  }

  record Result(MarketOutcome outcome) {
    /** Such as {@code 5 800}: the number of companies, and the cutoff. */
    String count(Segment segment) {
      SegmentCount count = outcome.counts().of(segment);
      return count.companies() + " " + Math.round(count.cutoff() / 1e6);
    }

    Sized of(String id) {
      return outcome.sizes().stream()
          .filter(one -> one.line().security().id().value().equals(id))
          .findFirst()
          .orElseThrow();
    }

    String sizes(String... ids) {
      return Stream.of(ids).map(id -> of(id).slot().held().name()).collect(Collectors.joining(" "));
    }

    /** Its rule, figure and threshold. */
    String why(String id) {
      Reason reason = of(id).reason();
      return "%s %s %s"
          .formatted(
              reason.rule(),
              Math.round(reason.figure() / 1e6),
              Math.round(reason.threshold() / 1e6));
    }
  }

  private MarketUniverse universe() {
    Ranking existing = new Ranking(companies(stock -> stock.slot != null));
    Function<Segment, Memory.Cutoff> was =
        segment ->
            new Memory.Cutoff(
                numbers.getOrDefault(
                    segment, existing.only(company -> company.wasIn(segment)).companies().size()),
                1);
    SizeRange range = SizeRange.of(source(standard).size(), status, limits);
    Screens.Sizes sizes =
        new Screens.Sizes(
            minimum * 1e6,
            range.clamp(existing.capAt(was.apply(Segment.STANDARD).companies())),
            range.reference());
    return new MarketUniverse(
        "XX",
        status,
        new Screened(sizes, ranking().companies(), List.of()),
        ranking(),
        existing,
        new Memory.References(
            new Memory.Cutoff(1, minimum * 1e6), source(large), source(standard), source(imi)),
        new Memory.Cutoffs(
            was.apply(Segment.LARGE), was.apply(Segment.STANDARD), was.apply(Segment.IMI)),
        limits);
  }

  /** The developed reference that gives this market's. */
  private Memory.Cutoff source(double reference) {
    return new Memory.Cutoff(1, reference * 1e6 * (status == MarketStatus.EMERGING ? 2 : 1));
  }

  private List<Company> companies(Predicate<Stock> kept) {
    return stocks.values().stream()
        .collect(Collectors.groupingBy(stock -> stock.company))
        .values()
        .stream()
        .map(
            classes ->
                Company.of(classes.stream().map(stock -> stock.line(status)).toList())
                    .with(line -> kept.test(stocks.get(line.security().id().value()))))
        .toList();
  }
}
