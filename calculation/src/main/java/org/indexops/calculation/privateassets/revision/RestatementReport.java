package org.indexops.calculation.privateassets.revision;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.publication.Publication;
import org.indexops.calculation.privateassets.publication.SeriesMonth;
import org.jspecify.annotations.Nullable;

/** What a publication restated, by how much, and why (section 4.10). */
public record RestatementReport(List<RestatedMonth> months, List<Submission> submissions) {
  public static final RestatementReport NONE = new RestatementReport(List.of(), List.of());

  /** In percent. Less is the rounding of a sum taken in another order. */
  private static final double NOISE = 1e-10;

  private record Key(PrivateSegment segment, YearMonth month) {}

  static RestatementReport of(Edition before, Edition after) {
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
    return new RestatementReport(
        changed.stream()
            .map(
                key ->
                    restated(
                        key,
                        returns(then, key),
                        returns(now, key),
                        causes.of(key.segment(), key.month())))
            .toList(),
        causes.submissions());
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
