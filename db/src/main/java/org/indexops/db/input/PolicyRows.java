package org.indexops.db.input;

import java.util.List;
import java.util.function.Predicate;
import org.indexops.calculation.policy.CountryRow;
import org.indexops.calculation.policy.EligibleGicsRow;
import org.indexops.calculation.policy.Policy;
import org.indexops.calculation.policy.SecurityTypeRow;
import org.indexops.calculation.policy.ThresholdRow;
import org.jooq.DSLContext;

/** The rows of the dated tables. */
public record PolicyRows(
    List<Sourced<CountryRow>> countries,
    List<Sourced<EligibleGicsRow>> codes,
    List<Sourced<SecurityTypeRow>> types,
    List<Sourced<ThresholdRow>> thresholds) {
  static PolicyRows read(DSLContext sql, long batch) {
    return new PolicyRows(
        new StoredCountries().read(sql, batch),
        new StoredEligibleGics().read(sql, batch),
        new StoredSecurityTypes().read(sql, batch),
        new StoredThresholds().read(sql, batch));
  }

  void write(DSLContext sql) {
    new StoredCountries().write(sql, countries);
    new StoredEligibleGics().write(sql, codes);
    new StoredSecurityTypes().write(sql, types);
    new StoredThresholds().write(sql, thresholds);
  }

  PolicyRows where(Predicate<Sourced<?>> kept) {
    return new PolicyRows(
        Inputs.where(countries, kept),
        Inputs.where(codes, kept),
        Inputs.where(types, kept),
        Inputs.where(thresholds, kept));
  }

  int size() {
    return countries.size() + codes.size() + types.size() + thresholds.size();
  }

  Policy policy() {
    return new Policy(
        Sourced.rows(countries),
        Sourced.rows(codes),
        Sourced.rows(types),
        Sourced.rows(thresholds));
  }
}
