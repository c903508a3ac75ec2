package org.indexops.intake.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.definition.DefinitionText;
import org.indexops.calculation.event.Events;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.market.FxRates;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.overlay.Overlays;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.db.input.Sourced;
import org.indexops.intake.yaml.DefinitionLines;

/**
 * A hedge needs a forward rate for each currency by the close at which it first sells it. Where the
 * members are still to be selected, a currency that they may not have is only warned of.
 */
public record ForwardCheck(InputSnapshot store, DefinitionLines lines, Findings findings) {

  public void run() {
    for (Family family : store.families()) {
      for (Sourced<IndexDefinition> row : store.rows().indexes()) {
        if (Overlays.isHedge(row.row()) && family.indexes().contains(row.row())) {
          check(row, family);
        }
      }
    }
  }

  private void check(Sourced<IndexDefinition> row, Family family) {
    IndexDefinition hedge = row.row();
    boolean supplied = family.root().methodology().has(MethodologyId.Trait.SUPPLIED_MEMBERS);
    SortedMap<CurrencyCode, LocalDate> sold =
        supplied ? ofMembers(hedge, family.id()) : ofAllSecurities(hedge);
    CurrencyCode own = Overlays.hedgedInto(hedge);
    sold.remove(own);
    boolean listedMembers =
        supplied && Overlays.underlying(hedge, family.indexes()).equals(family.root());
    if (!listedMembers) {
      warnOfCandidates(row);
    }
    if (sold.isEmpty()) {
      return;
    }
    FxRates forwards = store.data().fx().oneMonthForward();
    LocalDate first = Collections.min(sold.values());
    if (!forwards.has(own, first)) {
      refuse(hedge, own, first);
    }
    if (listedMembers
        || sold.entrySet().stream().noneMatch(due -> forwards.has(due.getKey(), due.getValue()))) {
      sold.forEach(
          (currency, day) -> {
            if (!forwards.has(currency, day)) {
              refuse(hedge, currency, day);
            }
          });
    }
  }

  /**
   * Once for each currency: when the hedge is defined, or when the first security in it is loaded.
   */
  private void warnOfCandidates(Sourced<IndexDefinition> row) {
    IndexDefinition hedge = row.row();
    CurrencyCode own = Overlays.hedgedInto(hedge);
    FxRates forwards = store.data().fx().oneMonthForward();
    store.rows().securities().stream()
        .collect(
            Collectors.groupingBy(
                security -> security.row().currency().major(), TreeMap::new, Collectors.toList()))
        .forEach(
            (currency, securities) -> {
              if (currency.equals(own)
                  || (row.batch() != store.batch()
                      && securities.stream().anyMatch(one -> one.batch() != store.batch()))) {
                return;
              }
              LocalDate listed =
                  Collections.min(securities.stream().map(one -> one.row().date()).toList());
              LocalDate day =
                  listed.isAfter(hedge.baseDate()) ? Overlays.rollDay(listed) : hedge.baseDate();
              Stream.of(currency, own)
                  .filter(needed -> !forwards.has(needed, day))
                  .forEach(
                      needed ->
                          findings
                              .faults()
                              .warn(
                                  lines.fault(
                                      hedge.id(),
                                      DefinitionText.HEDGED,
                                      "forwards has no %s rate on or before %s; the close will stop if %s has a member in %s before one is loaded"
                                          .formatted(needed, day, hedge.parent(), currency))));
            });
  }

  /** Each currency of a supplied index, with the first close at which a hedge finds it held. */
  private SortedMap<CurrencyCode, LocalDate> ofMembers(IndexDefinition hedge, IndexId root) {
    ReferenceData data = store.data();
    Events events = new Events(data.events());
    List<Membership> spells = new ArrayList<>(data.memberships());
    NavigableSet<LocalDate> dates = data.weights().dates(root);
    dates.forEach(
        date ->
            data.weights()
                .on(root, date)
                .keySet()
                .forEach(
                    security ->
                        spells.add(new Membership(root, security, date, dates.higher(date)))));
    SortedMap<CurrencyCode, LocalDate> sold = new TreeMap<>();
    for (Membership spell : spells) {
      LocalDate roll =
          spell.added().isAfter(hedge.baseDate())
              ? Overlays.rollDay(spell.added())
              : hedge.baseDate();
      if (spell.index().equals(root)
          && (spell.deleted() == null || spell.deleted().isAfter(roll))
          && events.exit(spell.security(), spell.added(), roll).isEmpty()) {
        data.securities()
            .nearest(spell.security(), roll)
            .ifPresent(
                security ->
                    sold.merge(
                        security.currency().major(),
                        roll,
                        BinaryOperator.minBy(Comparator.naturalOrder())));
      }
    }
    return sold;
  }

  private SortedMap<CurrencyCode, LocalDate> ofAllSecurities(IndexDefinition hedge) {
    SecurityMaster securities = store.data().securities();
    SortedMap<CurrencyCode, LocalDate> sold = new TreeMap<>();
    securities
        .ids()
        .forEach(
            id ->
                securities
                    .knownOn(id, hedge.baseDate())
                    .ifPresent(row -> sold.put(row.currency().major(), hedge.baseDate())));
    return sold;
  }

  private void refuse(IndexDefinition hedge, CurrencyCode currency, LocalDate day) {
    String expected =
        "expected a forward rate for %s in forwards, on or before %s, when %s is hedged"
            .formatted(currency, day, hedge.id());
    findings.faults().add(lines.fault(hedge.id(), DefinitionText.HEDGED, expected));
  }
}
