package org.indexops.reports.summary;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.holding.IndexBook;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.market.Prices;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.methodology.Methodologies;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;

/**
 * What a review leaves to an operator. It is worked out when asked for and never stored with the
 * proposal, so no notice can hold it.
 */
public final class ReviewSuggestions {
  /** An operator takes it with {@code review amend --action drop}. */
  public record Suggestion(String index, String security, String name, String reason) {}

  private ReviewSuggestions() {}

  /**
   * None before the cut-off or after the announcement, and none for a security that an operator has
   * ruled on.
   */
  public static List<Suggestion> of(ReviewRecord review) {
    if (!review.id().isFamilyWide() || review.version() == 0 || review.announced().isPresent()) {
      return List.of();
    }
    Proposal proposal = review.proposal();
    LocalDate cutOff = proposal.dates().cutOff();
    FamilyView context = review.context().on(cutOff);
    IndexDefinition root = context.facts().family().root();
    FamilyState state = context.stores().snapshots().after(context.facts().family(), cutOff);
    // The months of volumes that a selection reads are not needed here.
    Prices closes = context.stores().prices().window(context.id(), context.batch(), cutOff, cutOff);
    IndexBook book =
        new IndexBook(root.id(), cutOff, requireNonNull(state.holdings().get(root.id())));
    Map<SecurityId, Amendment.Action> ruled = new HashMap<>();
    context.stores().amendments().of(context.id(), review.id()).stream()
        .filter(amendment -> amendment.index().equals(root.id()))
        .forEach(amendment -> ruled.put(amendment.security(), amendment.action()));
    return Methodologies.of(root)
        .suggest(new IndexDay(root, book, null, state.valuation(context.facts(), closes)), proposal)
        .stream()
        .filter(
            deletion ->
                ruled.getOrDefault(deletion.security(), Amendment.Action.UNDO)
                    == Amendment.Action.UNDO)
        .map(
            deletion ->
                new Suggestion(
                    root.id().value(),
                    deletion.security().value(),
                    context.facts().describe(deletion.security(), cutOff).name(),
                    deletion.reason().text()))
        .toList();
  }
}
