package org.indexops.calculation.universe;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.security.Listing;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.jspecify.annotations.Nullable;

/** A security's relatives, for a test between reviews, when no universe has been drawn. */
public final class ShareClasses {
  private ShareClasses() {}

  /**
   * The security itself, then its company's other eligible classes. Quotations of one class count
   * once.
   */
  public static List<Candidate> of(IndexDay index, Candidate security) {
    Geography geography = Geography.after(index.facts(), index.day());
    Map<String, Candidate> classes = new LinkedHashMap<>();
    classes.put(security.issue(), security);
    sharing(index, security, Listing::companyId)
        .flatMap(other -> Candidate.of(index.market(), geography, other).stream())
        .filter(other -> EquityUniverse.typeObjection(index, other).isEmpty())
        .forEach(other -> classes.putIfAbsent(other.issue(), other));
    return List.copyOf(classes.values());
  }

  /** The other listed securities with its ISIN. */
  public static Stream<SecurityId> otherQuotations(IndexDay index, Candidate security) {
    return sharing(index, security, Listing::isin)
        .filter(other -> !index.facts().events().isDelisted(other, index.day()));
  }

  /** The other securities whose rows state the same, listed or not. */
  public static Stream<SecurityId> sharing(
      IndexDay index, Candidate security, Function<Listing, @Nullable String> column) {
    String value = column.apply(security.row().listing());
    SecurityMaster master = index.facts().securities();
    return value == null
        ? Stream.empty()
        : master.ids().stream()
            .filter(other -> !other.equals(security.id()))
            .filter(
                other ->
                    master
                        .knownOn(other, index.day())
                        .filter(row -> value.equals(column.apply(row.listing())))
                        .isPresent());
  }
}
