package org.indexops.calculation.gimi;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Newcomer;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.methodology.ClosingEvents;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.LargeIpos;
import org.indexops.calculation.universe.ShareClasses;

/** GIMI section 3.2.7: the outsiders that enter between reviews in edition 2026. */
record InterimAdmissions(IndexDay root, Memory before, EventResizing resizing) {

  /** A member's spin-offs and heirs. One that succeeds several members takes the largest size. */
  Map<SecurityId, LargeIpos.Admission> fromMembers(List<Newcomer> newcomers) {
    Map<SecurityId, LargeIpos.Admission> admitted = new TreeMap<>();
    for (Newcomer newcomer : newcomers) {
      if (newcomer.comesOfConstituent()) {
        GimiAdmission.nonMember(root, before, newcomer.security())
            .flatMap(company -> admit(company, newcomer))
            .ifPresent(
                admission ->
                    admitted.merge(
                        newcomer.security(),
                        admission,
                        BinaryOperator.minBy(Comparator.comparing(LargeIpos.Admission::size))));
      }
    }
    return admitted;
  }

  /** Announces the IPOs, and what counts as one: an outsider's new company or large offering. */
  void announce(List<Newcomer> newcomers) {
    LargeIpos.announce(root, listing -> asIpo(listing, Double.MAX_VALUE, "An IPO"));
    for (Newcomer newcomer : newcomers) {
      LocalDate firstClose = newcomer.firstClose();
      if (firstClose != null
          && !newcomer.comesOfConstituent()
          && newcomer.origin().kind() != Newcomer.Kind.ACQUIRER) {
        outsider(newcomer.security())
            .flatMap(company -> asIpo(company, Double.MAX_VALUE, newcomer.origin().describe()))
            .ifPresent(
                admitted ->
                    LargeIpos.announceFrom(root, newcomer.security(), firstClose, admitted));
      }
    }
    for (CorporateEvent event : root.facts().events().atClose(root.day())) {
      if (event.terms() instanceof EventTerms.Offering offering
          && before.slot(event.security()).held() == Size.OUT) {
        outsider(event.security())
            .filter(company -> ClosingEvents.isLarge(root, event))
            .flatMap(
                company ->
                    asIpo(
                        company,
                        offered(company, event, offering),
                        "An IPO-sized offering (%s),".formatted(event.label())))
            .ifPresent(admitted -> LargeIpos.announceAfterOffering(root, event, admitted));
      }
    }
  }

  private Optional<LargeIpos.Admission> admit(Candidate company, Newcomer newcomer) {
    Newcomer.Origin origin = newcomer.origin();
    if (newcomer.predecessor() != null) {
      return resizing.heir(company, origin, newcomer.predecessor());
    }
    if (origin.kind() == Newcomer.Kind.ACQUIRER) {
      return Optional.empty();
    }
    return InterimMeasures.newcomer(root, company)
        .flatMap(
            measured ->
                resizing
                    .sizing(company)
                    .flatMap(sizing -> sizing.ofSpinOff(measured, origin.describe())));
  }

  private Optional<LargeIpos.Admission> asIpo(Candidate listing, double offered, String occasion) {
    return outsider(listing.id())
        .filter(
            found ->
                ShareClasses.otherQuotations(root, found)
                    .noneMatch(other -> LargeIpos.isAnnounced(root, other)))
        .flatMap(found -> InterimMeasures.newcomer(root, found))
        .flatMap(
            measured ->
                resizing
                    .sizing(listing)
                    .flatMap(sizing -> sizing.ofIpo(measured, offered, occasion)));
  }

  /** The new shares, or the rise in the shares that float if that is more, in US dollars. */
  private double offered(Candidate company, CorporateEvent event, EventTerms.Offering offering) {
    LocalDate eve = event.date().minusDays(1);
    Terms was =
        root.market()
            .shareHistory()
            .forward(company.id(), DatedTerms.of(root.facts().describe(company.id(), eve)), eve);
    Terms now = company.terms();
    double freed =
        now.shares() * now.freeFloat().doubleValue()
            - (now.shares() - offering.newShares()) * was.freeFloat().doubleValue();
    return Math.max(offering.newShares(), freed) * company.fullCap() / now.shares();
  }

  private Optional<Candidate> outsider(SecurityId security) {
    return GimiAdmission.nonMember(root, root.book().memory(), security);
  }
}
