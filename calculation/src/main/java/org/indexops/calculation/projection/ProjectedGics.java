package org.indexops.calculation.projection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.gics.Reclassification;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.Methodologies;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.subset.Slices;
import org.indexops.calendars.market.DayCalendar;

/** What a month end's GICS changes do to a family's constituents, in order of security. */
public record ProjectedGics(List<Effect> effects) {
  /**
   * One new code. Slices count as indexes.
   *
   * @param eligible the indexes that may add the security, but only at a later review
   */
  public record Effect(
      Reclassification change, List<IndexId> leaves, List<IndexId> joins, List<IndexId> eligible) {}

  /** A security that something else takes out of the family at that close is passed over. */
  static ProjectedGics of(
      Map<IndexId, Holdings> before,
      Map<IndexId, Holdings> after,
      Valuation market,
      List<Reclassification> changes) {
    Facts facts = market.facts();
    LocalDate eve = DayCalendar.BUSINESS_DAYS.previous(market.day());
    List<IndexDefinition> indexes =
        facts.family().indexes().stream()
            .filter(index -> index.baseDate().isBefore(market.day()))
            .toList();
    List<Effect> effects = new ArrayList<>();
    for (Reclassification change : changes) {
      List<IndexId> was = holding(change.security(), indexes, before, facts, eve);
      List<IndexId> will = holding(change.security(), indexes, after, facts, market.day());
      if (!will.isEmpty()) {
        List<IndexId> eligible =
            indexes.stream()
                .filter(index -> index.parent() != null && will.contains(index.parent()))
                .filter(index -> !will.contains(index.id()))
                .filter(
                    index -> Methodologies.of(index).addsAtReview(facts, change.to(), market.day()))
                .map(IndexDefinition::id)
                .toList();
        boolean member = !was.isEmpty();
        effects.add(
            new Effect(
                change, without(was, will), member ? without(will, was) : List.of(), eligible));
      }
    }
    return new ProjectedGics(effects);
  }

  public List<Statement> statements() {
    List<Statement> statements = new ArrayList<>();
    for (Effect effect : effects) {
      SecurityId security = effect.change().security();
      for (IndexId index : effect.leaves()) {
        statements.add(new Statement(index, security, Statement.Outcome.DELETE, null));
      }
      for (IndexId index : effect.joins()) {
        statements.add(new Statement(index, security, Statement.Outcome.ADD, null));
      }
    }
    return statements;
  }

  private static List<IndexId> holding(
      SecurityId security,
      List<IndexDefinition> indexes,
      Map<IndexId, Holdings> holdings,
      Facts facts,
      LocalDate day) {
    List<IndexId> holding = new ArrayList<>();
    for (IndexDefinition index : indexes) {
      Holding held = holdings.getOrDefault(index.id(), Holdings.NONE).bySecurity().get(security);
      if (held != null) {
        holding.add(index.id());
        if (Slices.areDefinedBy(index)) {
          holding.addAll(Slices.of(index, List.of(held), facts, day, null).byId().keySet());
        }
      }
    }
    return holding;
  }

  private static List<IndexId> without(List<IndexId> these, List<IndexId> those) {
    return these.stream().filter(index -> !those.contains(index)).toList();
  }
}
