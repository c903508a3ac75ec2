package org.indexops.calculation.standard;

import java.util.List;
import java.util.Optional;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.EquityUniverse;
import org.indexops.calculation.universe.ShareClasses;

/** Section 2.4.1, for a security that may enter between reviews. */
record EarlyEligibility(IndexDay index) {
  /** Empty if it is not listed, or is a member under this or another quotation. */
  Optional<Candidate> nonMember(SecurityId security) {
    return index.book().holds(security) || !index.market().canValue(security)
        ? Optional.empty()
        : Candidate.of(index.market(), geography(), security)
            .filter(
                found -> ShareClasses.otherQuotations(index, found).noneMatch(index.book()::holds));
  }

  /** Empty unless it meets every rule, with a float cap of {@code size}. */
  Optional<Stock> eligible(Candidate security, double size) {
    if (!Eligibility.covers(security)) {
      return Optional.empty();
    }
    Stock stock = stock(security);
    Eligibility eligibility =
        new Eligibility(
            index.limits(),
            Eligibility.companyFifs(
                ShareClasses.of(index, security).stream().map(this::stock).toList()),
            low -> new LowFifException(constituents(), index.limits()).admits(low),
            index.definition().options().domestic());
    Optional<Reason> objection =
        EquityUniverse.typeObjection(index, security)
            .or(() -> eligibility.toEnter(stock, size))
            .or(() -> eligibility.forForeigners(stock, 1));
    return objection.isEmpty() ? Optional.of(stock) : Optional.empty();
  }

  /** Section 2.4.2. */
  boolean isRepresentative(Candidate security) {
    return new IndustryGroups(index).haveRoomFor(stock(security));
  }

  Stock stock(Candidate security) {
    return Stock.of(
        security, new InclusionFactors(index, index.limits()).entering(security), false);
  }

  Geography geography() {
    return Geography.after(index.facts(), index.day());
  }

  private List<Stock> constituents() {
    Geography geography = geography();
    return index.book().members().stream()
        .flatMap(
            member ->
                Candidate.of(index.market(), geography, member.security())
                    .map(security -> Stock.of(security, member.terms(), true))
                    .stream())
        .toList();
  }
}
