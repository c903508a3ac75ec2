package org.indexops.intake.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.input.Sourced;
import org.indexops.intake.InputWarning;
import org.jspecify.annotations.Nullable;

/**
 * An id whose rows describe another company than before. A ticker that is used again joins two
 * companies' prices, and the step between them counts as a return that no holder had.
 */
record ReusedIdCheck(
    InputSnapshot before,
    InputSnapshot after,
    Map<SecurityId, List<CorporateEvent>> events,
    Findings findings) {
  /** The columns of {@code securities} that say which company an id stands for. */
  private enum Trait implements Coded {
    ISIN,
    COMPANY_ID,
    LISTED_ON,
    CURRENCY;

    @Nullable Object of(SecurityRow row) {
      return switch (this) {
        case ISIN ->
            row.listing().isin() == null ? null : row.listing().isin().toUpperCase(Locale.ROOT);
        case COMPANY_ID -> row.listing().companyId();
        case LISTED_ON -> row.listing().listedOn();
        case CURRENCY -> row.currency();
      };
    }
  }

  void run(List<Sourced<SecurityRow>> changes) {
    Set<SecurityId> changed =
        changes.stream().map(row -> row.row().id()).collect(Collectors.toSet());
    after.rows().securities().stream()
        .filter(row -> changed.contains(row.row().id()))
        .sorted(Comparator.comparing(row -> row.row().date()))
        .collect(Collectors.groupingBy(row -> row.row().id(), TreeMap::new, Collectors.toList()))
        .values()
        .forEach(this::check);
  }

  private void check(List<Sourced<SecurityRow>> history) {
    // An empty cell states nothing, so each column is compared with its last value.
    Map<Trait, Object> stated = new EnumMap<>(Trait.class);
    Sourced<SecurityRow> previous = null;
    for (Sourced<SecurityRow> row : history) {
      boolean warned =
          previous != null
              && (isNew(row) || isNew(previous))
              && compare(previous.row(), stated, row);
      if (!warned && isNew(row)) {
        before
            .data()
            .securities()
            .knownOn(row.row().id(), row.row().date())
            .filter(replaced -> replaced.date().equals(row.row().date()))
            .ifPresent(replaced -> compare(replaced, traits(replaced), row));
      }
      stated.putAll(traits(row.row()));
      previous = row;
    }
  }

  /** Answers whether it warned. */
  private boolean compare(SecurityRow old, Map<Trait, Object> stated, Sourced<SecurityRow> at) {
    SecurityRow row = at.row();
    Map<Trait, Object> differing = traits(row);
    differing
        .entrySet()
        .removeIf(
            trait ->
                stated.getOrDefault(trait.getKey(), trait.getValue()).equals(trait.getValue()));
    boolean renamed = !old.name().equalsIgnoreCase(row.name());
    boolean unrelated =
        renamed && (changesSector(old, row) || !old.country().equals(row.country()));
    // A consolidation or a split often brings a new ISIN.
    boolean reissued =
        !renamed && differing.keySet().equals(Set.of(Trait.ISIN)) && isSplitBetween(old, row);
    if (reissued || (differing.isEmpty() && !unrelated)) {
      return false;
    }
    List<String> changes = new ArrayList<>();
    if (renamed) {
      changes.add("name %s to %s".formatted(old.name(), row.name()));
    }
    differing.forEach(
        (trait, value) ->
            changes.add("%s %s to %s".formatted(trait.code(), stated.get(trait), value)));
    if (differing.isEmpty()) {
      changes.add(standing(old) + " to " + standing(row));
    }
    String message =
        "%s may be another company from %s (%s); if so, delete the old one and give the new one an id of its own, or their prices are joined"
            .formatted(row.id(), row.date(), String.join(", ", changes));
    findings.warn(
        InputWarning.Kind.CHANGED_IDENTITY,
        row.id(),
        message,
        findings.finding(at, "security_id", row.id(), message));
    return true;
  }

  private boolean isSplitBetween(SecurityRow old, SecurityRow row) {
    return events.getOrDefault(row.id(), List.of()).stream()
        .anyMatch(
            event ->
                event.terms().type() == EventType.SPLIT
                    && event.date().isAfter(old.date())
                    && !event.date().isAfter(row.date()));
  }

  private boolean isNew(Sourced<?> row) {
    return row.batch() == after.batch();
  }

  private static boolean changesSector(SecurityRow old, SecurityRow row) {
    Gics was = old.gics();
    Gics now = row.gics();
    return was != null && now != null && !was.code().regionMatches(0, now.code(), 0, 2);
  }

  private static String standing(SecurityRow row) {
    return (row.gics() == null ? "" : row.gics() + " in ") + row.country();
  }

  private static Map<Trait, Object> traits(SecurityRow row) {
    Map<Trait, Object> traits = new EnumMap<>(Trait.class);
    for (Trait trait : Trait.values()) {
      Object value = trait.of(row);
      if (value != null) {
        traits.put(trait, value);
      }
    }
    return traits;
  }
}
