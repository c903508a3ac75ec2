package org.indexops.calculation.holding;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.security.SecurityId;

/**
 * What an index's rules must remember besides its holdings. The root keeps all but the newcomers of
 * a derived index.
 *
 * @param slots every security of the GIMI investable universe, whichever segments are published
 * @param markets by GIMI market
 * @param entries the early inclusions that are announced and not yet made, and those settled at the
 *     last close
 * @param newcomers the companies of past events that are still to be considered
 */
public record Memory(
    Map<SecurityId, Slot> slots,
    Map<String, Cutoffs> markets,
    List<EarlyEntry> entries,
    List<Newcomer> newcomers) {
  public static final Memory NONE = new Memory(Map.of(), Map.of(), List.of());

  /**
   * A security is held at its company's size, unless a final requirement or continuity says
   * otherwise.
   */
  public record Slot(Size company, Size held) {
    public static final Slot OUTSIDE = new Slot(Size.OUT, Size.OUT);
  }

  /**
   * A segment's number of companies at the last semi-annual review, and its latest cutoff in US
   * dollars.
   */
  public record Cutoff(int companies, double size) {}

  /** One market's. */
  public record Cutoffs(Cutoff large, Cutoff standard, Cutoff imi) {}

  public Memory {
    slots = Map.copyOf(slots);
    markets = Map.copyOf(markets);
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

  public Slot slot(SecurityId security) {
    return slots.getOrDefault(security, Slot.OUTSIDE);
  }

  public Memory withSlots(Map<SecurityId, Slot> changed) {
    return new Memory(changed, markets, entries, newcomers);
  }

  public Memory withEntries(List<EarlyEntry> changed) {
    return new Memory(slots, markets, changed, newcomers);
  }

  public Memory withMarkets(Map<String, Cutoffs> changed) {
    return new Memory(slots, changed, entries, newcomers);
  }

  public Memory withNewcomers(List<Newcomer> changed) {
    return new Memory(slots, markets, entries, changed);
  }
}
