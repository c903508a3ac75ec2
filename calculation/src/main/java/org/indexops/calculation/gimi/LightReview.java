package org.indexops.calculation.gimi;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.indexops.calculation.holding.MarketSizing;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.universe.Figures;

/**
 * Sizes one market at a light rebalancing (Appendix VIII). Members move through wider buffers and
 * none leaves for its size. Only a very large company enters, and only Standard.
 */
final class LightReview {
  private final MarketUniverse market;
  private final Limits limits;
  private final Buffers buffers;

  /** Without the newly eligible. */
  private final Ranking known;

  private final Map<Segment, Map<String, Buffers.Claim>> claims = new EnumMap<>(Segment.class);

  /** The companies that the range holds where they are, each with why. */
  private final Map<String, Reason> heldByRange = new HashMap<>();

  private LightReview(MarketUniverse market) {
    this.market = market;
    limits = market.limits();
    buffers = Buffers.of(limits, false);
    known = market.ranking().only(company -> company.was().isPresent());
    MarketSizing.SEGMENTS.forEach(segment -> claims.put(segment, new HashMap<>()));
  }

  static MarketOutcome of(MarketUniverse market, StandardBar bar) {
    return new LightReview(market).make(bar);
  }

  private MarketOutcome make(StandardBar bar) {
    SegmentCount standard =
        fill(
            Segment.STANDARD,
            company -> company.wasIn(Segment.IMI) || company.isMember() || isAddition(company));
    SegmentCount large =
        fill(Segment.LARGE, company -> in(Segment.STANDARD).containsKey(company.id()));
    known.companies().stream()
        .filter(company -> company.wasIn(Segment.IMI))
        .forEach(company -> in(Segment.IMI).put(company.id(), Buffers.Claim.MEMBER_NOT_RETESTED));

    // The known companies fill every place, so an addition brings its own.
    List<Company> additions =
        market.ranking().companies().stream()
            .filter(
                company -> isAddition(company) && !in(Segment.STANDARD).containsKey(company.id()))
            .toList();
    double largeCutoff = market.range(Segment.LARGE).clamp(large.cutoff());
    List<Company> largeAdditions =
        additions.stream()
            .filter(company -> Figures.reaches(company.fullCap(), largeCutoff))
            .toList();
    additions.forEach(
        company -> in(Segment.STANDARD).put(company.id(), Buffers.Claim.NEW_ABOVE_CUTOFF));
    largeAdditions.forEach(
        company -> in(Segment.LARGE).put(company.id(), Buffers.Claim.NEW_ABOVE_CUTOFF));
    SegmentCounts counts =
        new SegmentCounts(
            large.plus(largeAdditions.size(), "for additions"),
            standard.plus(additions.size(), "for additions"),
            atSameRank(Segment.IMI)
                .plus(
                    (int) additions.stream().filter(company -> company.was().isEmpty()).count(),
                    "for additions"));

    FinalTests tests = new FinalTests(market, new Places(counts, buffers, claims), bar);
    List<Sized> sized = new ArrayList<>();
    for (Company company : market.ranking().companies()) {
      company
          .lines()
          .forEach(
              line ->
                  sized.add(
                      line.isMember()
                          ? member(tests, company, line)
                          : newcomer(tests, company, line)));
    }
    return new MarketOutcome(counts, tests.withContinuity(sized));
  }

  private SegmentCount atSameRank(Segment segment) {
    int companies = market.was(segment).companies();
    double size = known.capAt(companies);
    return new SegmentCount(
        companies,
        size == 0 ? market.range(segment).low() : size,
        companies + " kept at a light review");
  }

  /** No company moves up from under the range, or down from above it. The number gives way. */
  private SegmentCount fill(Segment segment, Predicate<Company> allowed) {
    SegmentCount count = atSameRank(segment);
    SizeRange range = market.range(segment);
    Map<String, Buffers.Claim> in = in(segment);
    in.putAll(buffers.fillBySize(known, segment, count.remembered(), allowed));
    int refused = 0;
    int kept = 0;
    for (Company company : known.companies()) {
      boolean placed = in.containsKey(company.id());
      if (placed && !company.wasIn(segment) && range.isUnder(company.fullCap())) {
        in.remove(company.id());
        holdByRange(company, segment, "up from under", "starts", range.low());
        refused++;
      } else if (!placed
          && company.wasIn(segment)
          && allowed.test(company)
          && range.isAbove(company.fullCap())) {
        in.put(company.id(), Buffers.Claim.MEMBER_IN_LOWER_BUFFER);
        holdByRange(company, segment, "down from above", "ends", range.high());
        kept++;
      }
    }
    return count.plus(-refused, "under the range").plus(kept, "above the range");
  }

  private void holdByRange(
      Company company, Segment segment, String move, String edge, double threshold) {
    heldByRange.put(
        company.id(),
        GimiRule.SIZE_RANGE.because(
            "A light review moves no company %s the %s range, which %s at %s in %s; its full cap is %s"
                .formatted(
                    move,
                    MarketSizing.title(segment),
                    edge,
                    Figures.usd(threshold),
                    company.market(),
                    Figures.usd(company.fullCap())),
            company.fullCap(),
            threshold));
  }

  /** One that cannot move stays where it is. */
  private Sized member(FinalTests tests, Company company, Line line) {
    Size size = tests.places().sizeOf(company);
    Size held = line.held();
    // Only continuity or an amendment holds a security of a company that has no place.
    if (size == Size.OUT) {
      return new Sized(
          company,
          line,
          size,
          Size.SMALL,
          GimiRule.SIZE_SEGMENT.because(
              "In Small Cap: a light review deletes no member for its size"));
    }
    Optional<Reason> barred = tests.barred(company, line, size);
    if (barred.isPresent()) {
      Size kept = FinalTests.sizeIfBarred(line);
      return new Sized(company, line, kept, kept, barred.get());
    }
    boolean tested =
        size.isIn(Segment.STANDARD)
            ? !held.isIn(Segment.STANDARD)
            : held != size && Investability.hasLowFif(line.security(), limits);
    Optional<Reason> objection = tested ? tests.objection(line, size) : Optional.empty();
    if (objection.isPresent()) {
      return new Sized(company, line, size, held, objection.get());
    }
    Reason byRange = heldByRange.get(company.id());
    return byRange != null && size == held
        ? new Sized(company, line, size, size, byRange)
        : tests.places().placed(company, line);
  }

  private Sized newcomer(FinalTests tests, Company company, Line line) {
    Size size = tests.places().sizeOf(company);
    Optional<Reason> objection = tooSmall(company, line);
    if (objection.isPresent() || !size.isIn(Segment.STANDARD)) {
      return new Sized(
          company,
          line,
          size,
          Size.OUT,
          objection.orElseGet(
              () -> GimiRule.QUARTERLY_SIZE.because("A light review adds only to Standard")));
    }
    double least = interimCutoff() * limits.of(Parameter.GIMI_QUARTERLY_FULL_SIZE);
    return tests
        .barred(company, line, size)
        .map(barred -> new Sized(company, line, Size.OUT, Size.OUT, barred))
        .orElseGet(
            () ->
                new Sized(
                    company,
                    line,
                    size,
                    size,
                    GimiRule.QUARTERLY_SIZE.because(
                        "In %s: full cap %s reaches the %s that an addition to %s needs at a light review"
                            .formatted(
                                size.title(),
                                Figures.usd(company.fullCap()),
                                Figures.usd(least),
                                company.market()),
                        company.fullCap(),
                        least)));
  }

  private boolean isAddition(Company company) {
    return !company.isMember()
        && company.lines().stream().anyMatch(line -> tooSmall(company, line).isEmpty());
  }

  private Optional<Reason> tooSmall(Company company, Line line) {
    return FinalRequirements.quarterlyObjection(
        company.fullCap(), line.floatCap(), interimCutoff(), limits);
  }

  private double interimCutoff() {
    return market.screened().sizes().standardCutoff();
  }

  private Map<String, Buffers.Claim> in(Segment segment) {
    return requireNonNull(claims.get(segment));
  }
}
