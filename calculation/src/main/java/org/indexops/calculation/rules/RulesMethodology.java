package org.indexops.calculation.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.market.Trading;
import org.indexops.calculation.methodology.ClosingEvents;
import org.indexops.calculation.methodology.ExDate;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.methodology.Methodologies;
import org.indexops.calculation.methodology.Methodology;
import org.indexops.calculation.methodology.ParentChanges;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.review.Workings;
import org.indexops.calculation.rulebook.StandardField;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.ReviewDates;

/** An index whose screens, ranking and weights are written in its definition. */
public final class RulesMethodology implements Methodology {
  /** Makes it known to {@link Methodologies}. */
  public static final class Registration extends Methodologies.Registration {
    public Registration() {
      super(MethodologyId.RULES, new RulesMethodology());
    }
  }

  @Override
  public void construct(IndexDay index) {
    RulesIndex rules = RulesIndex.of(index);
    // A projection has no past dividends or future prices. The index is built when its day comes.
    boolean projected = index.market().prices().assumed();
    if (projected
        && (rules.monthsRead() > 0
            || rules.rulebook().fields().contains(StandardField.DIVIDEND_YIELD))) {
      return;
    }
    FieldValues fields = FieldValues.at(rules.firstSelection(index.facts()), index);
    LocalDate day = fields.day();
    List<Decision> decisions =
        new ProposedWeights(rules, fields)
            .addTo(new RulesSelection(index, fields).decide(Candidates.atLaunch(index, fields)));
    Optional<String> obstacle = new Rebalance(index, day, decisions).launch();
    if (obstacle.isPresent() && !projected) {
      throw new BadDataException(
          "%s cannot start on %s: %s. Its first members are chosen as of %s%s. Change its definition, or correct the inputs."
              .formatted(
                  index.id(),
                  index.day(),
                  obstacle.get(),
                  day,
                  day.equals(index.day())
                      ? ""
                      : ", the cut-off of the review that is implemented on its base date"));
    }
  }

  @Override
  public void applyExDates(IndexDay index, List<ExDate> exDates) {
    RulesIndex rules = RulesIndex.of(index);
    new BetweenReviews(rules.sizing())
        .applyExDates(
            index, exDates, rules.followsParentsTerms(index.facts()) ? Cause.PARENT : Cause.EVENT);
  }

  @Override
  public void maintain(IndexDay index, List<Proposal> open) {
    RulesIndex rules = RulesIndex.of(index);
    if (rules.followsParentsTerms(index.facts())) {
      SpunOffCompanies.admit(index, security -> index.parent().find(security).map(Holding::terms));
      followParent(index);
      // The parent may not hold a company that was spun off.
      ClosingEvents.applyExits(index);
    } else {
      new BetweenReviews(rules.sizing()).applyEvents(index);
      followParent(index);
    }
  }

  @Override
  public void followParent(IndexDay index) {
    RulesIndex rules = RulesIndex.of(index);
    if (rules.followsParentsTerms(index.facts())) {
      new BetweenReviews(rules.sizing())
          .revising(index, () -> ParentChanges.follow(index, Cause.PARENT));
    } else if (index.definition().parent() != null) {
      index.parent().changes().stream()
          .filter(
              change ->
                  change.kind() == Change.Kind.DELETE && !index.parent().holds(change.security()))
          .forEach(
              change ->
                  index
                      .book()
                      .delete(change.security(), ParentChanges.grounds(change, Cause.PARENT)));
    }
  }

  @Override
  public List<Decision> propose(IndexDay index, ReviewDates review, List<Decision> parents) {
    FieldValues fields = FieldValues.at(index.day(), index);
    return new ProposedWeights(RulesIndex.of(index), fields)
        .addTo(
            new RulesSelection(index, fields).decide(Candidates.atCutOff(index, fields, parents)));
  }

  /** An amended decision keeps its screens and rank, and all are weighted again. */
  @Override
  public List<Decision> amend(
      IndexDay index, ReviewDates review, List<Decision> decisions, List<Amendment> amendments) {
    if (amendments.stream().noneMatch(amendment -> amendment.index().equals(index.id()))) {
      return decisions;
    }
    Map<SecurityId, Workings> byRules =
        decisions.stream().collect(Collectors.toMap(Decision::security, ProposedWeights::workings));
    return new ProposedWeights(RulesIndex.of(index), FieldValues.at(index.day(), index))
        .addTo(
            Amendment.applyOwn(amendments, decisions, index, review).stream()
                .map(
                    decision ->
                        decision.with(byRules.getOrDefault(decision.security(), Workings.NONE)))
                .toList());
  }

  /** A trial only reports what would stop the review, so that people can see it and amend it. */
  @Override
  public void implement(IndexDay index, Implementation review) {
    ReviewDates dates = review.proposal().dates();
    Optional<String> obstacle =
        new Rebalance(index, dates.cutOff(), review.proposal().of(index.id())).implement(review);
    if (obstacle.isPresent()) {
      String message =
          "The review of %s for %s cannot go ahead: %s. Change the index's definition from the implementation day, moving that if it has passed, or amend the review if it is not yet announced."
              .formatted(index.id(), dates.period(), obstacle.get());
      if (!review.preview()) {
        throw new BadDataException(message);
      }
      index.book().warn(Warning.Kind.REVIEW_STOPPED, message);
    }
  }

  @Override
  public Optional<LocalDate> earlierFirstSelection(Facts facts, IndexDefinition index) {
    return Optional.of(RulesIndex.of(index).firstSelection(facts))
        .filter(day -> day.isBefore(index.baseDate()));
  }

  @Override
  public List<Trading.Window> historyRead(
      Facts facts, IndexDefinition index, LocalDate from, LocalDate to) {
    RulesIndex rules = RulesIndex.of(index);
    int months = rules.monthsRead();
    if (months == 0) {
      return List.of();
    }
    LocalDate base = index.baseDate();
    List<LocalDate> selections = new ArrayList<>();
    if (base.equals(to) || (base.isAfter(from) && base.isBefore(to))) {
      selections.add(rules.firstSelection(facts));
    }
    if (from.equals(to)
        && !base.isAfter(to)
        && rules.reviews(facts, to, to).stream().anyMatch(review -> review.cutOff().equals(to))) {
      selections.add(to);
    }
    return selections.stream()
        .map(day -> new Trading.Window(day.minusMonths(months), day))
        .toList();
  }

  @Override
  public String explainSelection(
      Facts facts, IndexDefinition index, SecurityId security, LocalDate day, boolean held) {
    return "It is in %s, and this index's rules %s."
        .formatted(
            index.parent(), held ? "chose it" : "have not chosen it. Only a review can add it");
  }
}
