package org.indexops.calculation.gimi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.universe.Candidate;

/**
 * Gathers securities into companies. A class that is unlisted or not eligible still counts in its
 * company's size.
 */
final class CompanySizes {
  private final Valuation market;
  private final Map<String, List<Line>> lines = new LinkedHashMap<>();
  private final Map<String, Double> others = new HashMap<>();

  CompanySizes(Valuation market) {
    this.market = market;
  }

  /** One class: all its listings, and the one that counts if any is eligible. */
  void add(List<Candidate> listings, Optional<Line> chosen) {
    Candidate security = chosen.map(Line::security).orElse(listings.get(0));
    double unlisted =
        listings.stream()
            .mapToDouble(listing -> UnlistedShares.cap(market, listing))
            .max()
            .orElse(0);
    chosen.ifPresent(
        line -> lines.computeIfAbsent(security.company(), any -> new ArrayList<>()).add(line));
    others.merge(
        security.company(), unlisted + (chosen.isPresent() ? 0 : security.fullCap()), Double::sum);
  }

  List<Company> companies() {
    return lines.entrySet().stream()
        .map(
            company ->
                Company.of(company.getValue()).plus(others.getOrDefault(company.getKey(), 0.0)))
        .toList();
  }
}
