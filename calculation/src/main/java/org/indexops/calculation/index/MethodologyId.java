package org.indexops.calculation.index;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.indexops.calendars.cycle.Coded;

/**
 * The {@code methodology} key of an index, with what the rest of the product needs to know of it.
 * Code asks for these properties, and never which constant it has.
 */
public enum MethodologyId implements Coded {
  SUPPLIED(Cycles.MSCI, 100, List.of("schedule"), Trait.SUPPLIED_MEMBERS),
  MSCI_STANDARD(
      Cycles.MSCI,
      100,
      List.of("domestic", "transition_from"),
      Trait.CLASSIFIES_MARKETS,
      Trait.SELECTS_BY_GICS),
  MSCI_GIMI(
      Cycles.MSCI,
      100,
      List.of("segment", "universe", "edition"),
      Trait.CLASSIFIES_MARKETS,
      Trait.SEGMENTED),
  MSCI_INFRASTRUCTURE(
      Cycles.MSCI, 100, List.of("sector_capped"), Trait.DERIVED, Trait.SELECTS_BY_GICS),
  SP_GLOBAL_INFRASTRUCTURE(
      Cycles.SP,
      1000,
      List.of(),
      Trait.SELECTS_BY_GICS,
      Trait.SP_ANNOUNCEMENT_TIME,
      Trait.MAY_WITHHOLD_A_DAY,
      Trait.ADJUSTS_PREVIOUS_CLOSE),
  MSCI_PRIVATE_INFRASTRUCTURE(Cycles.PRIVATE, 100, List.of()),
  SUBSET(
      Cycles.MSCI,
      100,
      List.of("countries", "regions", "status", "gics", "split_by"),
      Trait.DERIVED,
      Trait.SELECTS_BY_SCOPE_ALONE),
  RULES(
      Cycles.MSCI,
      100,
      List.of("schedule", "screens", "select", "weight"),
      Trait.FOLLOWS_A_RULEBOOK),
  OVERLAY(
      Cycles.MSCI,
      100,
      List.of("currency", "variant", "decrement", "decrement_points", "hedged"),
      Trait.DERIVED,
      Trait.NO_MEMBERS);

  /** The steps that a family's root gives it. {@link Timetable} dates them. */
  enum Cycles {
    /** Daily closes, quarterly reviews and GICS month ends. */
    MSCI,
    /** Daily closes and half-yearly reviews. */
    SP,
    /** Quarterly publications alone. */
    PRIVATE
  }

  /** What holds for some methodologies only. */
  public enum Trait {
    /** It draws on a parent. */
    DERIVED,
    /** Its members are loaded from {@code memberships}, and not selected. */
    SUPPLIED_MEMBERS,
    /** It holds all that its parent holds in its scope, so its reviews cannot be amended. */
    SELECTS_BY_SCOPE_ALONE,
    /** Its indexes are size segments, and those of one universe are one family. */
    SEGMENTED,
    /** It announces the June review of markets' status. */
    CLASSIFIES_MARKETS,
    /** All its notices, those of events too, wait for S&amp;P's time of day. */
    SP_ANNOUNCEMENT_TIME,
    /** Corporate actions follow the S&amp;P table, and not MSCI's: see {@link EventTable}. */
    ADJUSTS_PREVIOUS_CLOSE,
    /** A day on which all its markets are shut may go unpublished. */
    MAY_WITHHOLD_A_DAY,
    /** A desk writes its screens, selection and weights. It is a root or has a parent. */
    FOLLOWS_A_RULEBOOK,
    /** Its one series is calculated from a series of its parent. */
    NO_MEMBERS,
    /** It needs the GICS code of every security that it may hold. */
    SELECTS_BY_GICS
  }

  private final Cycles cycles;
  private final double defaultBaseValue;

  @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable copy.
  private final List<String> ownKeys;

  @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable copy.
  private final Set<Trait> traits;

  MethodologyId(Cycles cycles, double defaultBaseValue, List<String> ownKeys, Trait... traits) {
    this.cycles = cycles;
    this.defaultBaseValue = defaultBaseValue;
    this.ownKeys = List.copyOf(ownKeys);
    this.traits = Set.of(traits);
  }

  @Override
  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether an index of this kind draws on a parent. */
  public boolean derived() {
    return has(Trait.DERIVED);
  }

  public double defaultBaseValue() {
    return defaultBaseValue;
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether it holds listed securities and has daily levels, as all but the private index do. */
  public boolean hasCloses() {
    return cycles != Cycles.PRIVATE;
  }

  /** The keys of {@code indexes.yaml} that it takes besides those of every index. */
  public List<String> ownKeys() {
    return ownKeys;
  }

  Cycles cycles() {
    return cycles;
  }
}
