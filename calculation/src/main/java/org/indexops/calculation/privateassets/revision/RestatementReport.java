package org.indexops.calculation.privateassets.revision;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.publication.Publication;
import org.indexops.calculation.privateassets.publication.SeriesMonth;
import org.jspecify.annotations.Nullable;

/** What a publication restated, by how much, and why (section 4.10). */
public record RestatementReport(
    List<RestatedMonth> months, List<Submission> submissions, List<Cause> causes) {
  public static final RestatementReport NONE = new RestatementReport(List.of(), List.of());

  /** In percent. Less is the rounding of a sum taken in another order. */
  private static final double NOISE = 1e-10;

  private record Key(PrivateSegment segment, YearMonth month) {}

  public RestatementReport(List<RestatedMonth> months, List<Submission> submissions) {
    this(months, submissions, List.of());
  }

  static RestatementReport of(Edition before, Edition after, List<AssetChange> assets) {
    Map<Key, SeriesMonth> now = byKey(after.publication());
    Map<Key, SeriesMonth> then = byKey(before.publication());
    YearMonth last = before.publication().quarter().lastMonth();
    List<Key> changed =
        Stream.concat(then.keySet().stream(), now.keySet().stream())
            .distinct()
            .filter(
                key -> !key.month().isAfter(last) && differ(returns(then, key), returns(now, key)))
            .sorted(Comparator.comparing(Key::segment).thenComparing(Key::month))
            .toList();
    if (changed.isEmpty()) {
      return NONE;
    }
    Attribution causes =
        new Attribution(
            before.data(),
            after.data(),
            changed.stream().map(Key::month).collect(Collectors.toSet()));
    List<RestatedMonth> months =
        changed.stream()
            .map(
                key ->
                    restated(
                        key,
                        returns(then, key),
                        returns(now, key),
                        causes.of(key.segment(), key.month())))
            .toList();
    return new RestatementReport(months, causes.submissions(), causes(months, assets));
  }

  private static List<Cause> causes(List<RestatedMonth> months, List<AssetChange> assets) {
    Map<YearMonth, List<AssetChange>> changed = new HashMap<>();
    Set<Cause> all = EnumSet.noneOf(Cause.class);
    for (RestatedMonth row : months) {
      YearMonth month = row.month();
      List<AssetChange> some =
          changed.computeIfAbsent(
              month, key -> assets.stream().filter(asset -> asset.differs(month)).toList());
      Set<Cause> own = EnumSet.noneOf(Cause.class);
      some.forEach(asset -> own.addAll(asset.restates(row.segment(), month)));
      if (own.isEmpty() && row.revision() == null) {
        // Its own data stands still, so it is withheld or released on account of another's.
        some.forEach(
            asset ->
                asset.segments().forEach(segment -> own.addAll(asset.restates(segment, month))));
        if (assets.stream().anyMatch(AssetChange::changedPortfolio)) {
          own.add(Cause.CORRECTED_DETAILS);
        }
        own.add(Cause.CONFIDENTIALITY);
      }
      all.addAll(own);
    }
    return List.copyOf(all);
  }

  /** The sizes of one series' revisions, in basis points. */
  public List<Double> sizes(PrivateSegment segment) {
    return months.stream()
        .filter(row -> row.segment().equals(segment))
        .flatMap(row -> Stream.ofNullable(row.revision()))
        .map(revision -> Math.abs(revision.basisPoints()))
        .toList();
  }

  private static RestatedMonth restated(
      Key key,
      SeriesMonth.@Nullable Returns before,
      SeriesMonth.@Nullable Returns after,
      List<Integer> causes) {
    if (before != null && after != null) {
      return new RestatedMonth(
          key.segment(),
          key.month(),
          RestatedMonth.Kind.REVISED,
          new RestatedMonth.Revised(before.total(), after.total()),
          causes);
    }
    return new RestatedMonth(
        key.segment(),
        key.month(),
        after == null ? RestatedMonth.Kind.NOW_WITHHELD : RestatedMonth.Kind.NOW_PUBLISHED,
        null,
        causes);
  }

  private static boolean differ(
      SeriesMonth.@Nullable Returns before, SeriesMonth.@Nullable Returns after) {
    if (before == null || after == null) {
      return before != null || after != null;
    }
    return Math.abs(before.total() - after.total()) > NOISE
        || Math.abs(before.income() - after.income()) > NOISE;
  }

  private static SeriesMonth.@Nullable Returns returns(Map<Key, SeriesMonth> rows, Key key) {
    SeriesMonth row = rows.get(key);
    return row == null ? null : row.returns();
  }

  private static Map<Key, SeriesMonth> byKey(Publication publication) {
    return publication.months().stream()
        .collect(Collectors.toMap(row -> new Key(row.segment(), row.month()), row -> row));
  }
}
