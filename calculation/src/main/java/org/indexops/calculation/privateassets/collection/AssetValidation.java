package org.indexops.calculation.privateassets.collection;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Thresholds;
import org.indexops.calculation.privateassets.asset.AssetHistory;
import org.indexops.calculation.privateassets.asset.AssetMonth;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.Dataset;
import org.indexops.calculation.privateassets.asset.Flows;
import org.indexops.calculation.privateassets.asset.PrivateAsset;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.privateassets.asset.ValuationPeriod;
import org.jspecify.annotations.Nullable;

/**
 * The checks of section 2 that need an asset's whole history. A load has already refused wrong
 * signs.
 */
public record AssetValidation(double returnLimit, double ownershipTolerance) {

  public static AssetValidation of(Thresholds limits) {
    return new AssetValidation(
        limits.value(Parameter.PRIVATE_RETURN_WARNING).doubleValue(),
        limits.value(Parameter.PRIVATE_OWNERSHIP_TOLERANCE).doubleValue());
  }

  /**
   * For the approver to look at. The asset stays in the index, and no message quotes one of its
   * figures.
   */
  public List<Warning> findings(Dataset data) {
    List<Warning> findings = new ArrayList<>();
    for (AssetHistory history : data.assets()) {
      PrivateAsset asset = history.asset();
      Report report =
          (month, kind, problem) ->
              findings.add(
                  new Warning(
                      data.day(),
                      kind,
                      asset.id() + " " + month,
                      "Asset %s %s.".formatted(asset.id(), problem)));
      if (asset.purchase() == null
          && !history.rows().isEmpty()
          && !history.rows().get(0).flows().equals(Flows.NONE)) {
        YearMonth first = history.rows().get(0).month();
        report.add(
            first,
            Warning.Kind.UNUSED_FLOWS,
            "has flows on its opening valuation, for %s; without a purchase they belong to no month"
                .formatted(first));
      }
      history.rows().forEach(row -> balance(row, report));
      for (ValuationPeriod period : history.periods()) {
        gap(period, report);
        denominator(period, report);
        move(period, asset.ownershipShare(), report);
      }
      if (history.isExpected(data.quarter()) && !history.reaches(data.quarter())) {
        report.add(
            data.quarter().lastMonth(),
            Warning.Kind.MISSING_QUARTER,
            "is missing its valuation for %s, so it counts only in the months that earlier ones cover"
                .formatted(data.quarter()));
      }
    }
    findings.addAll(StaleRates.findings(data));
    return findings;
  }

  /** Whether a finding says only that an asset's valuation for this quarter has not come. */
  public static boolean isOwedFor(Quarter quarter, Warning finding) {
    return finding.kind() == Warning.Kind.MISSING_QUARTER
        && finding.subject().endsWith(" " + quarter.lastMonth());
  }

  private interface Report {
    void add(YearMonth month, Warning.Kind kind, String problem);
  }

  private static void gap(ValuationPeriod period, Report report) {
    if (period.length() > 3) {
      report.add(
          period.first(),
          Warning.Kind.MISSING_QUARTER,
          "is missing a valuation for %s; its values are interpolated over the %s months from %s to %s"
              .formatted(
                  Quarter.of(period.first()), period.length(), period.first(), period.last()));
    }
  }

  private static void denominator(ValuationPeriod period, Report report) {
    YearMonth month = period.first();
    for (AssetMonth terms : period.months()) {
      if (terms.capital() <= 0) {
        report.add(
            month,
            Warning.Kind.NO_DENOMINATOR,
            "has a zero or negative denominator (opening value plus capital invested) in %s; it has no return of its own, and does not count towards the minimum numbers"
                .formatted(month));
        return;
      }
      month = month.plusMonths(1);
    }
  }

  /**
   * A value given for the whole asset, after one at ownership share, jumps by the inverse of that
   * share.
   */
  private void move(ValuationPeriod period, @Nullable Double share, Report report) {
    AssetMonth total = period.total();
    if (total.capital() <= 0) {
      return;
    }
    double factor = 1 + total.growth() / total.capital();
    double quarters = Math.max(1, period.length() / 3.0);
    if (share != null
        && !isNearOne(factor)
        && (isNearOne(factor * share) || isNearOne(factor / share))) {
      report.add(
          period.last(),
          Warning.Kind.OWNERSHIP_SHARE,
          "moves in the period to %s as if one of its values were for the whole asset; all must be at ownership share"
              .formatted(period.last()));
    } else if (Math.abs(total.growth() + total.distributions()) / total.capital()
        > returnLimit * quarters) {
      report.add(
          period.last(),
          Warning.Kind.IMPLAUSIBLE_RETURN,
          "has an implausible return in the period to %s, beyond private_return_warning"
              .formatted(period.last()));
    }
  }

  private void balance(AssetValuation row, Report report) {
    Double value = row.enterpriseValue();
    Double debt = row.grossDebt();
    if (value == null || value == 0) {
      return;
    }
    double explained = (row.equity() + (debt == null ? 0 : debt)) / value;
    if (!isNearOne(explained) && (debt != null || explained > 1)) {
      report.add(
          row.month(),
          Warning.Kind.OWNERSHIP_SHARE,
          "has an enterprise value for %s that is far from its equity plus debt; all three must be at ownership share"
              .formatted(row.month()));
    }
  }

  private boolean isNearOne(double ratio) {
    return Math.abs(ratio - 1) <= ownershipTolerance;
  }
}
