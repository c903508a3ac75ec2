package org.indexops.calculation.standard;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.EquityUniverse;

/** The groups whose coverage is targeted: an industry group, or a sub-industry, of one country. */
record IndustryGroups(IndexDay index) {
  private static final int INDUSTRY_GROUP_DIGITS = 4;

  /** Such as {@code GICS 5510 in SE}. */
  String of(Candidate security) {
    String code =
        index
            .facts()
            .classification()
            .inForce(security.id(), index.day())
            .orElseThrow(() -> BadDataException.noGicsCode(security.id(), index.day()))
            .code();
    return "GICS %s in %s"
        .formatted(
            security.rules().bySubIndustry() ? code : code.substring(0, INDUSTRY_GROUP_DIGITS),
            security.country());
  }

  /** Whether section 2.4.2 would take a newcomer between reviews, beside its group's members. */
  boolean haveRoomFor(Stock newcomer) {
    String group = of(newcomer.security());
    List<Stock> others = peers(newcomer.security(), group);
    return new Representation(
            group, newcomer.cap() + others.stream().mapToDouble(Stock::cap).sum(), index.limits())
        .admits(others.stream().filter(Stock::member).toList(), newcomer);
  }

  private List<Stock> peers(Candidate newcomer, String group) {
    Geography geography = Geography.after(index.facts(), index.day());
    Map<String, Stock> peers = new TreeMap<>();
    index.facts().securities().ids().stream()
        .filter(security -> geography.country(security).equals(newcomer.country()))
        .flatMap(security -> Candidate.of(index.market(), geography, security).stream())
        .filter(
            peer -> of(peer).equals(group) && EquityUniverse.typeObjection(index, peer).isEmpty())
        .forEach(
            peer ->
                peers.merge(
                    peer.issue(), stock(peer), (one, other) -> other.member() ? other : one));
    peers.computeIfPresent(newcomer.issue(), (same, peer) -> peer.member() ? peer : null);
    return List.copyOf(peers.values());
  }

  private Stock stock(Candidate security) {
    return index
        .book()
        .find(security.id())
        .map(member -> Stock.of(security, member.terms(), true))
        .orElseGet(
            () ->
                Stock.of(
                    security,
                    new InclusionFactors(index, index.limits()).entering(security),
                    false));
  }
}
