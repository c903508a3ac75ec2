package org.indexops.calculation.gimi;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.market.Marks;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calendars.market.DayCalendar;
import org.jspecify.annotations.Nullable;

/**
 * GIMI sections 3.2.1 and 3.2.2. A segment's interim cutoff is the size at its rank N among the
 * remembered investable universe, kept within the range that the same day's prices give. The
 * universe is ranked only when a cutoff is asked for, so a close with no event pays nothing.
 */
final class InterimCutoffs {
  private final Valuation market;
  private final Memory memory;
  private final Map<String, Optional<Memory.Cutoffs>> found = new HashMap<>();
  private final Map<Memory.Source, Ranking> sources = new EnumMap<>(Memory.Source.class);
  private @Nullable List<Company> companies;

  private InterimCutoffs(Valuation market, Memory memory) {
    this.market = market;
    this.memory = memory;
  }

  /** On one close's prices. */
  static InterimCutoffs at(Valuation market, Memory memory) {
    return new InterimCutoffs(market, memory);
  }

  /** Those in force at the root's close: on the prices and the members of the day before. */
  static InterimCutoffs before(IndexDay root) {
    return at(
        Valuation.of(
            DayCalendar.BUSINESS_DAYS.previous(root.day()),
            root.facts(),
            root.market().prices(),
            Marks.NONE),
        root.book().opening().memory());
  }

  /** Empty for a market that no review has sized. */
  Optional<Memory.Cutoffs> of(String name) {
    return found.computeIfAbsent(name, this::rank);
  }

  private Optional<Memory.Cutoffs> rank(String name) {
    Memory.Cutoffs last = memory.markets().get(name);
    if (last == null || last.standard().size() == 0) {
      return Optional.empty();
    }
    Ranking ranking = ranking(company -> company.market().equals(name));
    if (ranking.companies().isEmpty()) {
      return Optional.of(last);
    }
    MarketStatus status = ranking.companies().get(0).status();
    Function<Segment, Memory.Cutoff> interim =
        segment -> {
          int rank = last.of(segment).companies();
          return new Memory.Cutoff(
              rank,
              range(status, segment)
                  .clamp(rank == 0 ? last.of(segment).size() : ranking.capAt(rank)));
        };
    return Optional.of(
        new Memory.Cutoffs(
            interim.apply(Segment.LARGE),
            interim.apply(Segment.STANDARD),
            interim.apply(Segment.IMI)));
  }

  /** The reference keeps its rank. A family that has just moved to this edition has none yet. */
  private SizeRange range(MarketStatus status, Segment segment) {
    Limits limits = market.facts().limits(market.day());
    Memory.Source source = SizeRange.sourceOf(status);
    Ranking world = sources.computeIfAbsent(source, this::world);
    Memory.References last = memory.references().get(source);

    return SizeRange.of(
        last == null
            ? world.capReaching(CoverageBand.ofReference(segment, limits).target())
            : world.capAt(last.of(segment).companies()),
        status,
        limits);
  }

  /** With no developed company, the emerging ones stand in, as at a review. */
  private Ranking world(Memory.Source source) {
    Predicate<Company> ofSource = company -> SizeRange.sourceOf(company.status()) == source;
    Ranking developed = ranking(ofSource.and(Company::developed));
    return developed.companies().isEmpty() ? ranking(ofSource) : developed;
  }

  private Ranking ranking(Predicate<Company> within) {
    if (companies == null) {
      companies = investable();
    }
    return new Ranking(companies.stream().filter(within).toList());
  }

  /**
   * A class that is not investable counts in its company's size, and a second quotation does not.
   */
  private List<Company> investable() {
    Geography geography = Geography.after(market.facts(), market.day());
    Map<String, Map<String, Line>> classes = new HashMap<>();
    for (SecurityId id : market.facts().securities().ids()) {
      Memory.Slot slot = memory.slots().get(id);
      if ((slot != null || market.facts().describe(id, market.day()).listing().companyId() != null)
          && market.canValue(id)) {
        Candidate.of(market, geography, id)
            .filter(security -> slot != null || isEligibleType(security))
            .ifPresent(
                security ->
                    classes
                        .computeIfAbsent(security.company(), any -> new LinkedHashMap<>())
                        .merge(
                            security.issue(),
                            new Line(security, slot),
                            (one, other) -> one.slot() == null ? other : one));
      }
    }
    return classes.values().stream()
        .map(
            lines ->
                Company.of(List.copyOf(lines.values()))
                    .plus(
                        lines.values().stream()
                            .mapToDouble(line -> UnlistedShares.cap(market, line.security()))
                            .sum()))
        .map(
            company ->
                company.with(company.lines().stream().filter(line -> line.slot() != null).toList()))
        .filter(company -> !company.lines().isEmpty())
        .toList();
  }

  private boolean isEligibleType(Candidate security) {
    String type = security.row().listing().securityType();
    return type == null
        || market
            .facts()
            .data()
            .policy()
            .markets(market.facts().family().edition())
            .admits(type, security.country(), market.day())
            .orElse(false);
  }
}
