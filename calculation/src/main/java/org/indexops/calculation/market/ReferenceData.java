package org.indexops.calculation.market;

import java.util.List;
import java.util.Map;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.policy.Policy;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calendars.cycle.ReviewOverride;
import org.indexops.calendars.market.Country;

/**
 * Every input but prices, as one load batch left it.
 *
 * @param events the confirmed ones only
 * @param withholding tax on dividends, as a fraction
 * @param overrides by root index
 */
public record ReferenceData(
    List<IndexDefinition> indexes,
    SecurityMaster securities,
    List<CorporateEvent> events,
    List<Membership> memberships,
    FxRates fx,
    Map<Country, Double> withholding,
    List<Closure> closures,
    Map<IndexId, List<ReviewOverride>> overrides,
    Policy policy,
    Attributes attributes,
    SuppliedWeights weights) {
  /** With no attributes and no supplied weights. */
  public ReferenceData(
      List<IndexDefinition> indexes,
      SecurityMaster securities,
      List<CorporateEvent> events,
      List<Membership> memberships,
      FxRates fx,
      Map<Country, Double> withholding,
      List<Closure> closures,
      Map<IndexId, List<ReviewOverride>> overrides,
      Policy policy) {
    this(
        indexes,
        securities,
        events,
        memberships,
        fx,
        withholding,
        closures,
        overrides,
        policy,
        Attributes.NONE,
        SuppliedWeights.NONE);
  }
}
