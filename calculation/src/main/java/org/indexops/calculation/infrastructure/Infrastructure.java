package org.indexops.calculation.infrastructure;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.gics.Reclassification;
import org.indexops.calculation.holding.Cause;
import org.indexops.calculation.holding.Grounds;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.methodology.Methodologies;
import org.indexops.calculation.methodology.Methodology;
import org.indexops.calculation.methodology.ParentChanges;
import org.indexops.calculation.policy.InfrastructureGroup;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Implementation;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.ReviewDates;

/** Construction (section 2), reviews (3.1) and changes between reviews (3.2). */
public final class Infrastructure implements Methodology {
  /** Makes it known to {@link Methodologies}. */
  public static final class Registration extends Methodologies.Registration {
    public Registration() {
      super(MethodologyId.MSCI_INFRASTRUCTURE, new Infrastructure());
    }
  }

  @Override
  public void construct(IndexDay index) {
    for (Holding holding : index.parent().members()) {
      if (SectorGroup.of(index, holding.security()).isPresent()) {
        index.book().place(new Holding(holding.security(), holding.terms(), 1));
      }
    }
    SectorCap.apply(index);
  }

  @Override
  public void maintain(IndexDay index, List<Proposal> open) {
    followParent(index);
    for (CorporateEvent event : index.facts().events().atClose(index.day())) {
      if (event.terms() instanceof EventTerms.GicsChange change
          && SectorGroup.of(index, change.gics()).isEmpty()) {
        index
            .book()
            .delete(
                event.security(),
                new Grounds(Cause.EVENT, event.announcedOn(), reclassified(change.gics())));
      }
    }
  }

  @Override
  public void followParent(IndexDay index) {
    ParentChanges.follow(index, Cause.PARENT);
    EarlyInclusion.apply(index);
  }

  /** Section 3.2.2: a change out applies at the month end; a change in waits for a review. */
  @Override
  public void reclassify(IndexDay index, List<Reclassification> changes) {
    for (Reclassification change : changes) {
      if (SectorGroup.of(index, change.to()).isEmpty()) {
        index
            .book()
            .delete(
                change.security(),
                new Grounds(Cause.GICS, change.announced(), reclassified(change.to())));
      }
    }
    followParent(index);
  }

  @Override
  public boolean addsAtReview(Facts facts, Gics code, LocalDate day) {
    return facts.data().policy().group(MethodologyId.MSCI_INFRASTRUCTURE, code, day).isPresent();
  }

  @Override
  public String explainSelection(
      Facts facts, IndexDefinition index, SecurityId security, LocalDate day, boolean held) {
    // Its latest row may hold a code that is not announced yet.
    Gics code = facts.classification().inForce(security, day).orElse(null);
    String standing =
        code == null
            ? "but has no GICS code in force"
            : facts
                .data()
                .policy()
                .group(index.methodology(), code, day)
                .map(
                    group ->
                        "with GICS %s (%s)%s"
                            .formatted(
                                code, group.title(), held ? "" : ". Only a review can add it"))
                .orElse("but GICS %s is not infrastructure".formatted(code));
    return "It is in %s, %s.".formatted(index.parent(), standing);
  }

  @Override
  public List<Decision> propose(IndexDay index, ReviewDates review, List<Decision> parents) {
    Map<SecurityId, Boolean> staysInParent = new HashMap<>();
    index.parent().members().forEach(member -> staysInParent.put(member.security(), true));
    for (Decision parent : parents) {
      if (parent.verdict() == Decision.Verdict.ADD) {
        staysInParent.put(parent.security(), true);
      }
      if (parent.verdict() == Decision.Verdict.DELETE) {
        staysInParent.replace(parent.security(), false);
      }
    }
    return staysInParent.entrySet().stream()
        .map(entry -> decide(index, review, entry.getKey(), entry.getValue()))
        .toList();
  }

  @Override
  public void implement(IndexDay index, Implementation review) {
    review
        .due(index.id(), Decision.Verdict.DELETE)
        .forEach(
            decision ->
                index.book().delete(decision.security(), review.grounds(decision.reason())));
    ParentChanges.follow(index, Cause.REVIEW);
    // A member may have left the parent since the cut-off, and be back in it by now.
    List<Decision> kept = review.due(index.id(), Decision.Verdict.KEEP);
    for (Decision decision :
        Stream.concat(review.due(index.id(), Decision.Verdict.ADD).stream(), kept.stream())
            .toList()) {
      SecurityId security = decision.security();
      if (!index.book().holds(security) && SectorGroup.of(index, security).isPresent()) {
        index
            .parent()
            .find(security)
            .ifPresent(
                held ->
                    index
                        .book()
                        .add(
                            new Holding(security, held.terms(), 1),
                            review.grounds(decision.reason())));
      }
    }
    EarlyInclusion.apply(index);
    SectorCap.apply(index);
  }

  private static Decision decide(
      IndexDay index, ReviewDates review, SecurityId security, boolean inParent) {
    boolean member = index.book().holds(security);
    Decision.Verdict out = member ? Decision.Verdict.DELETE : Decision.Verdict.EXCLUDE;
    IndexId parent = index.parent().index();
    if (!inParent) {
      return new Decision(
          security,
          out,
          null,
          InfrastructureRule.PARENT_MEMBERSHIP.because("Leaves the parent index, " + parent));
    }
    Optional<Gics> gics = SectorGroup.code(index, security);
    Optional<InfrastructureGroup> group = gics.flatMap(code -> SectorGroup.of(index, code));
    if (group.isEmpty()) {
      String text =
          gics.map(code -> "GICS %s is not infrastructure".formatted(code))
              .orElse("No GICS code was in force at the cut-off");
      return new Decision(security, out, null, InfrastructureRule.ELIGIBLE_GICS.because(text));
    }
    // Section 3.2.2. A member leaves with its code, as a GICS change.
    Optional<Gics> coming =
        index.facts().classification().expected(security, review.announce(), review.implement());
    if (!member && coming.isPresent() && SectorGroup.of(index, coming.get()).isEmpty()) {
      return new Decision(security, out, null, reclassified(coming.get()));
    }
    return new Decision(
        security,
        member ? Decision.Verdict.KEEP : Decision.Verdict.ADD,
        null,
        InfrastructureRule.ELIGIBLE_GICS.because(
            "In %s, with GICS %s (%s)".formatted(parent, gics.orElseThrow(), group.get().title())));
  }

  private static Reason reclassified(Gics to) {
    return InfrastructureRule.ELIGIBLE_GICS.because(
        "Reclassified to GICS %s, which is not infrastructure".formatted(to));
  }
}
