package org.indexops.calculation.projection;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.gimi.Migration;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.Lineage;
import org.indexops.calculation.levels.AroundClose;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.methodology.FamilyStep;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.ProForma;
import org.indexops.calculation.security.SecurityId;

/**
 * What a review does to a family at one close.
 *
 * @param review the family just before it, with every other change made
 * @param pricedOn the day whose closes give the weights
 * @param unpriced securities that have not traded yet, and so have no weight
 */
public record ProjectedReview(
    FamilyReview review,
    Implementation part,
    FamilyStep result,
    LocalDate pricedOn,
    Set<SecurityId> unpriced) {

  /** At the very close that {@code review} stands at. */
  public static ProjectedReview at(FamilyReview review, Implementation part) {
    return of(review, part, review.state().date(), Set.of());
  }

  static ProjectedReview of(
      FamilyReview review, Implementation part, LocalDate pricedOn, Set<SecurityId> unpriced) {
    return new ProjectedReview(
        review, part, review.implement(part.asPreview()), pricedOn, Set.copyOf(unpriced));
  }

  /** Each index on the review's schedule that has started before the close, parents first. */
  public List<ProForma> indexes() {
    return proFormas(started());
  }

  /** The indexes with reviews of their own that it changes all the same, through their parents. */
  public List<ProForma> others() {
    return proFormas(changedOthers());
  }

  /**
   * For every security that one of its indexes holds before or after, and for the others' changes.
   */
  public List<Statement> statements() {
    List<Statement> statements = new ArrayList<>();
    started().map(IndexDefinition::id).forEach(index -> state(index, statements));
    List<Statement> others = new ArrayList<>();
    changedOthers().forEach(index -> state(index.id(), others));
    others.stream()
        .filter(said -> said.outcome() != Statement.Outcome.STAY)
        .forEach(statements::add);
    return statements;
  }

  /** The moves between size segments, of the securities that are there to be moved. */
  public List<Migration> migrations() {
    return part.proposal().id().isFamilyWide()
        ? Migration.of(part.proposal(), review.state(), facts().family())
        : List.of();
  }

  /** The holdings afterwards of the indexes on its schedule, less those that have no price yet. */
  public Map<IndexId, Holdings> pricedHoldings() {
    Map<IndexId, Holdings> priced = new HashMap<>();
    Lineage lineage = facts().family().lineage();
    result
        .holdings()
        .forEach(
            (index, holdings) -> {
              if (lineage.follows(index, part.proposal().id())) {
                SortedMap<SecurityId, Holding> members = new TreeMap<>(holdings.bySecurity());
                members.keySet().removeAll(unpriced);
                priced.put(index, new Holdings(members));
              }
            });
    return priced;
  }

  /** The same with their prices, for the pro-forma file. */
  public Map<IndexId, List<AroundClose.Position>> positions() {
    Map<IndexId, List<AroundClose.Position>> positions =
        new TreeMap<>(AroundClose.held(pricedHoldings(), review.market()));
    // An index whose review is stopped has no weights to show, and nor have those below it.
    Set<String> stopped =
        stops().stream().map(Warning::subject).collect(Collectors.toCollection(HashSet::new));
    for (IndexDefinition index : facts().family().indexes()) {
      if (stopped.contains(index.id().value())
          || (index.parent() != null && stopped.contains(index.parent().value()))) {
        stopped.add(index.id().value());
        positions.remove(index.id());
      }
    }
    positions.replaceAll((index, held) -> held.stream().map(this::withRealClose).toList());
    return positions;
  }

  /** What keeps it from going ahead, such as limits on weights that cannot be met. */
  public List<Warning> stops() {
    return result.warnings().stream()
        .filter(warning -> warning.kind() == Warning.Kind.REVIEW_STOPPED)
        .toList();
  }

  /** The same in words, if there is any. */
  public Optional<String> obstacle() {
    return stops().stream().map(Warning::text).reduce((first, next) -> first + " " + next);
  }

  /** In order of id, with or without a price. */
  public NavigableSet<SecurityId> constituents(IndexId index) {
    NavigableSet<SecurityId> members = new TreeSet<>(after(index).bySecurity().keySet());
    awaited(index).forEach(members::add);
    return members;
  }

  /** The inputs that it rests on. */
  public Facts facts() {
    return review.market().facts();
  }

  /** An assumed price names the close that it comes from, and the events that adjust it. */
  private AroundClose.Position withRealClose(AroundClose.Position position) {
    SecurityId security = position.holding().security();
    LocalDate assumed = review.market().quote(security).date();
    DatedValues closes = review.market().prices().of(security);
    int last = facts().events().suspensions().lastClose(security, closes, pricedOn);
    if (!assumed.isAfter(pricedOn) || last < 0) {
      return position;
    }
    return new AroundClose.Position(
        position.holding(),
        position.price(),
        position.currency(),
        position.perUsd(),
        facts().events().of(security, closes.day(last), assumed),
        false,
        closes.day(last));
  }

  private List<ProForma> proFormas(Stream<IndexDefinition> indexes) {
    Map<IndexId, List<Change>> changes =
        result.changes().stream().collect(Collectors.groupingBy(Change::index));
    return indexes
        .map(index -> proForma(index, changes.getOrDefault(index.id(), List.of())))
        .toList();
  }

  private Stream<IndexDefinition> changedOthers() {
    Lineage lineage = facts().family().lineage();
    Set<IndexId> changed = result.changes().stream().map(Change::index).collect(Collectors.toSet());
    return facts().family().indexes().stream()
        .filter(
            index ->
                changed.contains(index.id()) && !lineage.follows(index.id(), part.proposal().id()));
  }

  private Stream<IndexDefinition> started() {
    Lineage lineage = facts().family().lineage();
    return facts().family().withMembers().stream()
        .filter(index -> lineage.follows(index.id(), part.proposal().id()))
        .filter(index -> index.baseDate().isBefore(review.state().date()));
  }

  private void state(IndexId index, List<Statement> into) {
    Map<SecurityId, Holding> before = before(index).bySecurity();
    Map<SecurityId, Holding> after = after(index).bySecurity();
    Set<SecurityId> revised =
        ProForma.Revision.between(before(index), after(index)).stream()
            .map(ProForma.Revision::security)
            .collect(Collectors.toSet());
    after.forEach(
        (security, holding) -> {
          Statement.Outcome outcome =
              !before.containsKey(security)
                  ? Statement.Outcome.ADD
                  : revised.contains(security) ? Statement.Outcome.REVISE : Statement.Outcome.STAY;
          into.add(
              new Statement(
                  index,
                  security,
                  outcome,
                  outcome == Statement.Outcome.STAY ? null : Statement.Quantity.of(holding)));
        });
    awaited(index)
        .forEach(security -> into.add(new Statement(index, security, Statement.Outcome.ADD, null)));
    before.keySet().stream()
        .filter(security -> !after.containsKey(security))
        .forEach(
            security -> into.add(new Statement(index, security, Statement.Outcome.DELETE, null)));
  }

  private ProForma proForma(IndexDefinition definition, List<Change> changes) {
    IndexId index = definition.id();
    Map<SecurityId, Reason> reasons = new HashMap<>();
    changes.stream()
        .filter(Change::altersMembership)
        .forEach(change -> reasons.put(change.security(), change.grounds().reason()));
    Set<SecurityId> before = before(index).bySecurity().keySet();
    Set<SecurityId> after = constituents(index);
    return new ProForma(
        definition,
        weights(before(index)),
        weights(after(index)),
        moves(index, Decision.Verdict.ADD, after, before, reasons),
        moves(index, Decision.Verdict.DELETE, before, after, reasons),
        ProForma.Revision.between(before(index), after(index)));
  }

  /** In the proposal's own words, where it foresaw the move. */
  private List<Decision> moves(
      IndexId index,
      Decision.Verdict verdict,
      Set<SecurityId> in,
      Set<SecurityId> notIn,
      Map<SecurityId, Reason> reasons) {
    Map<SecurityId, Decision> decided = new HashMap<>();
    part.proposal().of(index, verdict).forEach(made -> decided.put(made.security(), made));
    return in.stream()
        .filter(security -> !notIn.contains(security))
        .map(
            security ->
                Objects.requireNonNullElseGet(
                    decided.get(security),
                    () ->
                        new Decision(
                            security, verdict, null, requireNonNull(reasons.get(security)))))
        .toList();
  }

  /** The additions that still lack a row or a rate. */
  private Stream<SecurityId> awaited(IndexId index) {
    LocalDate cutOff = part.proposal().dates().cutOff();
    return part.due(index, Decision.Verdict.ADD).stream()
        .map(Decision::security)
        .filter(
            security ->
                !review.market().canValue(security)
                    && facts().events().exit(security, cutOff, review.state().date()).isEmpty());
  }

  private SortedMap<SecurityId, Double> weights(Holdings holdings) {
    SortedMap<SecurityId, Double> weights = new TreeMap<>(holdings.weights(review.market()));
    weights.keySet().removeAll(unpriced);
    return weights;
  }

  private Holdings before(IndexId index) {
    return review.state().holdings().getOrDefault(index, Holdings.NONE);
  }

  private Holdings after(IndexId index) {
    return result.holdings().getOrDefault(index, Holdings.NONE);
  }
}
