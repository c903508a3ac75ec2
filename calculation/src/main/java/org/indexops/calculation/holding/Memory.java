package org.indexops.calculation.holding;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;

/**
 * What an index's rules must remember besides its holdings. The root keeps all but the newcomers of
 * a derived index.
 *
 * @param slots every security of the GIMI investable universe, whichever segments are published
 * @param markets by GIMI market
 * @param entries the early inclusions that are announced and not yet made, and those settled at the
 *     last close
 * @param newcomers the companies of past events that are still to be considered
 * @param references of the developed markets, and of the frontier ones; none in edition 2010
 * @param sizing in order of market. Only a proposal has it, for those who check the review.
 * @param factors of the members, and of those whose return is barred; none in edition 2010
 * @param pastMembers by cut-off. Each parent keeps its own
 */
public record Memory(
    Map<SecurityId, Slot> slots,
    Map<String, Cutoffs> markets,
    List<EarlyEntry> entries,
    List<Newcomer> newcomers,
    Map<Source, References> references,
    List<MarketSizing> sizing,
    Map<SecurityId, Factors> factors,
    Map<LocalDate, PastMembers> pastMembers) {
  public static final Memory NONE = new Memory(Map.of(), Map.of(), List.of());

  /**
   * A security is held at its company's size, unless a final requirement or continuity says
   * otherwise.
   */
  public record Slot(Size company, Size held) {
    public static final Slot OUTSIDE = new Slot(Size.OUT, Size.OUT);
  }

  /**
   * A segment's number of companies at the last full review, and its latest cutoff in US dollars.
   */
  public record Cutoff(int companies, double size) {}

  /** The markets whose companies set a minimum size and references. Emerging markets set none. */
  public enum Source implements Coded {
    DEVELOPED,
    FRONTIER
  }

  /** One market's. */
  public record Cutoffs(Cutoff large, Cutoff standard, Cutoff imi) {
    /** Mid Cap ends where Standard does, and Small Cap where the IMI does. */
    public Cutoff of(Segment segment) {
      return switch (segment) {
        case LARGE -> large;
        case MID, STANDARD -> standard;
        case SMALL, IMI -> imi;
      };
    }
  }

  /**
   * The minimum size and the global size references, each with its rank at the last full review.
   */
  public record References(Cutoff minimum, Cutoff large, Cutoff standard, Cutoff imi) {
    public Cutoff of(Segment segment) {
      return new Cutoffs(large, standard, imi).of(segment);
    }
  }

  /** The members after some close, from which a child that starts by {@code keptUntil} chooses. */
  public record PastMembers(LocalDate keptUntil, Set<SecurityId> members) {
    public PastMembers {
      members = Set.copyOf(members);
    }
  }

  public Memory {
    pastMembers = Map.copyOf(pastMembers);
    slots = Map.copyOf(slots);
    factors = Map.copyOf(factors);
    markets = Map.copyOf(markets);
    references = Map.copyOf(references);
    sizing = sizing.stream().sorted(Comparator.comparing(MarketSizing::market)).toList();
    entries = entries.stream().sorted(Comparator.comparing(EarlyEntry::security)).toList();
    newcomers =
        newcomers.stream()
            .sorted(
                Comparator.comparing(Newcomer::security)
                    .thenComparing(newcomer -> newcomer.origin().event()))
            .toList();
  }

  public Memory(
      Map<SecurityId, Slot> slots, Map<String, Cutoffs> markets, List<EarlyEntry> entries) {
    this(slots, markets, entries, List.of());
  }

  public Memory(
      Map<SecurityId, Slot> slots,
      Map<String, Cutoffs> markets,
      List<EarlyEntry> entries,
      List<Newcomer> newcomers) {
    this(slots, markets, entries, newcomers, Map.of(), List.of(), Map.of(), Map.of());
  }

  public Slot slot(SecurityId security) {
    return slots.getOrDefault(security, Slot.OUTSIDE);
  }

  public Memory withSlots(Map<SecurityId, Slot> changed) {
    return new Memory(
        changed, markets, entries, newcomers, references, sizing, factors, pastMembers);
  }

  public Memory withEntries(List<EarlyEntry> changed) {
    return new Memory(slots, markets, changed, newcomers, references, sizing, factors, pastMembers);
  }

  public Memory withMarkets(Map<String, Cutoffs> changed) {
    return new Memory(slots, changed, entries, newcomers, references, sizing, factors, pastMembers);
  }

  public Memory withNewcomers(List<Newcomer> changed) {
    return new Memory(slots, markets, entries, changed, references, sizing, factors, pastMembers);
  }

  public Memory withReferences(Map<Source, References> changed) {
    return new Memory(slots, markets, entries, newcomers, changed, sizing, factors, pastMembers);
  }

  public Memory withSizing(List<MarketSizing> changed) {
    return new Memory(
        slots, markets, entries, newcomers, references, changed, factors, pastMembers);
  }

  public Factors factors(SecurityId security) {
    return factors.getOrDefault(security, Factors.NONE);
  }

  /** Leaves out those that say nothing. */
  public Memory withFactors(Map<SecurityId, Factors> changed) {
    Map<SecurityId, Factors> kept = new HashMap<>(changed);
    kept.values().removeIf(Factors.NONE::equals);
    return new Memory(slots, markets, entries, newcomers, references, sizing, kept, pastMembers);
  }

  public Memory withPastMembers(Map<LocalDate, PastMembers> changed) {
    return new Memory(slots, markets, entries, newcomers, references, sizing, factors, changed);
  }
}
