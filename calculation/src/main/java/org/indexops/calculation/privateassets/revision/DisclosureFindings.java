package org.indexops.calculation.privateassets.revision;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.privateassets.asset.Dataset;
import org.indexops.calculation.privateassets.asset.PortfolioId;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.privateassets.disclosure.AssetAmount;
import org.indexops.calculation.privateassets.disclosure.ConfidentialityRule;
import org.indexops.calculation.privateassets.disclosure.Differencing;
import org.indexops.calculation.privateassets.disclosure.Disclosure;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.disclosure.Withheld;
import org.indexops.calculation.privateassets.publication.Publication;
import org.indexops.calculation.privateassets.publication.SeriesMonth;

/**
 * What a publication lets a reader learn about assets that would themselves be withheld, where the
 * methodology has the figures published all the same. It is for the approver to weigh. No finding
 * quotes a figure, or names an asset or portfolio.
 */
public record DisclosureFindings(ConfidentialityRule rule) {
  /** Restated months that are open for one reason, through the same submissions. */
  private record Opening(Withheld reason, List<Integer> submissions) {}

  private static final int SERIES_NAMED = 3;

  public static boolean includes(Warning finding) {
    return finding.kind() == Warning.Kind.REVEALING_RESTATEMENT
        || finding.kind() == Warning.Kind.REVEALING_REMAINDER;
  }

  /**
   * The assets that changed between two publications are behind the difference of their returns,
   * and so must pass the rule too: in each series, and in any combination of series.
   */
  public List<Warning> ofRestatements(Dataset before, Dataset after, QuarterResult result) {
    SortedMap<YearMonth, List<RestatedMonth>> revised =
        result.restatements().months().stream()
            .filter(row -> row.revision() != null)
            .collect(
                Collectors.groupingBy(RestatedMonth::month, TreeMap::new, Collectors.toList()));
    List<AssetChange> assets = revised.isEmpty() ? List.of() : AssetChange.between(before, after);
    Differencing differencing = new Differencing(rule);
    Map<Opening, List<RestatedMonth>> openings = new LinkedHashMap<>();
    revised.forEach(
        (month, rows) -> {
          List<AssetAmount> changed = changed(assets, month, rows);
          Disclosure disclosure = new Disclosure(differencing, List.of(changed));
          disclosure.protect(segment -> true);
          for (RestatedMonth row : rows) {
            disclosure
                .objection(row.segment())
                .filter(
                    reason ->
                        changed.stream().anyMatch(one -> one.segments().contains(row.segment())))
                .map(reason -> new Opening(reason, row.submissions()))
                .ifPresent(
                    key -> openings.computeIfAbsent(key, none -> new ArrayList<>()).add(row));
          }
        });
    List<Warning> findings = new ArrayList<>();
    openings.forEach(
        (opening, rows) ->
            findings.add(
                new Warning(
                    after.day(),
                    Warning.Kind.REVEALING_RESTATEMENT,
                    "%s finding %s".formatted(after.quarter(), findings.size() + 1),
                    text(opening, rows, before.quarter()))));
    return findings;
  }

  /**
   * Standard series' returns are not given up to protect one another, so Global's and the others'
   * can together point to the few assets that are in none of the others.
   */
  public List<Warning> ofRemainder(Dataset data, Publication publication) {
    List<AssetChange> assets = AssetChange.between(data, data);
    Quarter quarter = publication.quarter();
    for (YearMonth month = quarter.firstMonth();
        !month.isAfter(quarter.lastMonth());
        month = month.plusMonths(1)) {
      if (leavesRemainder(assets, publication, month)) {
        return List.of(
            new Warning(
                data.day(),
                Warning.Kind.REVEALING_REMAINDER,
                PrivateSegment.GLOBAL.name(),
                "From %s, the assets that are in Global but in no other published standard series would themselves be withheld. A reader who can estimate their weight can estimate their return from the standard series' returns."
                    .formatted(month)));
      }
    }
    return List.of();
  }

  private boolean leavesRemainder(
      List<AssetChange> assets, Publication publication, YearMonth month) {
    List<PrivateSegment> shown =
        publication.months().stream()
            .filter(row -> row.month().equals(month) && row.isPublished())
            .map(SeriesMonth::segment)
            .filter(PrivateSegment::isStandard)
            .toList();
    Map<PortfolioId, Integer> portfolios = new HashMap<>();
    List<AssetAmount> rest =
        assets.stream()
            .filter(asset -> asset.valueAfter(PrivateSegment.GLOBAL, month) > 0)
            .filter(asset -> asset.segments().stream().filter(shown::contains).count() == 1)
            .map(asset -> amount(asset, List.of(PrivateSegment.GLOBAL), month, portfolios))
            .toList();
    return shown.contains(PrivateSegment.GLOBAL)
        && !rest.isEmpty()
        && new Disclosure(new Differencing(rule), List.of(rest))
            .objection(PrivateSegment.GLOBAL)
            .isPresent();
  }

  /** Each asset that moved a revised series, as a member of those that it moved. */
  private static List<AssetAmount> changed(
      List<AssetChange> assets, YearMonth month, List<RestatedMonth> revised) {
    Map<PortfolioId, Integer> portfolios = new HashMap<>();
    List<AssetAmount> changed = new ArrayList<>();
    for (AssetChange asset : assets) {
      if (asset.differs(month)) {
        List<PrivateSegment> moved =
            revised.stream()
                .map(RestatedMonth::segment)
                .filter(segment -> !asset.restates(segment, month).isEmpty())
                .toList();
        changed.add(amount(asset, moved, month, portfolios));
      }
    }
    return changed;
  }

  private static AssetAmount amount(
      AssetChange asset,
      List<PrivateSegment> segments,
      YearMonth month,
      Map<PortfolioId, Integer> portfolios) {
    double now = asset.valueAfter(PrivateSegment.GLOBAL, month);
    double equity = now > 0 ? now : asset.valueBefore(PrivateSegment.GLOBAL, month);
    int portfolio = portfolios.computeIfAbsent(asset.asset().portfolio(), key -> portfolios.size());
    return new AssetAmount(segments, portfolio, 1, equity, equity);
  }

  private static String text(Opening opening, List<RestatedMonth> rows, Quarter before) {
    List<String> series =
        rows.stream()
            .map(RestatedMonth::segment)
            .distinct()
            .sorted()
            .map(PrivateSegment::name)
            .toList();
    YearMonth first = rows.get(0).month();
    YearMonth last = rows.get(rows.size() - 1).month();
    return "The restatement of %s%s %s would reveal a return, or a correction to one, by difference from the %s publication. %s (%s %s)."
        .formatted(
            String.join(", ", series.subList(0, Math.min(SERIES_NAMED, series.size()))),
            series.size() > SERIES_NAMED
                ? " and %s more".formatted(series.size() - SERIES_NAMED)
                : "",
            first.equals(last) ? "in " + first : "between %s and %s".formatted(first, last),
            before,
            opening.reason() == Withheld.COMPLEMENTARY
                ? "Set against other series' restatements, it leaves assets that would be withheld on their own"
                : "The assets that changed would be withheld on their own: "
                    + opening.reason().label(),
            opening.submissions().size() == 1 ? "submission" : "submissions",
            opening.submissions().stream().map(String::valueOf).collect(Collectors.joining(", ")));
  }
}
