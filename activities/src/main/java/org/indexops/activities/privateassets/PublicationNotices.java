package org.indexops.activities.privateassets;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.indexops.calculation.index.PublishedAs;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.publication.Publication;
import org.indexops.calculation.privateassets.publication.SeriesMonth;
import org.indexops.calculation.privateassets.revision.Cause;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.indexops.calculation.privateassets.revision.RestatedMonth;
import org.indexops.calculation.privateassets.revision.SeriesChange;
import org.indexops.templates.IndexLabel;
import org.indexops.templates.Notice;
import org.indexops.templates.ResultsNotice;
import org.indexops.templates.SeriesNotice;

/** Words a publication's notices, from its own figures and nothing else. */
record PublicationNotices(IndexLabel index, QuarterResult result) {

  /** By name: the results, then one for each kind of change to a series. */
  Map<String, Notice> all() {
    Publication publication = result.publication();
    Quarter quarter = publication.quarter();
    Map<String, Notice> notices = new LinkedHashMap<>();
    notices.put(
        "private-%s-results".formatted(quarter),
        new ResultsNotice(
            index,
            quarter.lastMonth(),
            quarter.toString(),
            publication.date(),
            publication.frozen(),
            publication.quoted(new PublishedAs(null, null, index.decimals())).latest().stream()
                .filter(row -> row.segment().isStandard())
                .map(PublicationNotices::headline)
                .toList(),
            result.restatements().months().stream()
                .map(RestatedMonth::segment)
                .distinct()
                .map(this::restated)
                .toList(),
            result.restatements().submissions().size(),
            codes(result.restatements().causes())));
    result.changes().stream()
        .collect(
            Collectors.groupingBy(
                SeriesChange::kind,
                TreeMap::new,
                Collectors.mapping(
                    change ->
                        new SeriesNotice.Affected(
                            change.segment().name(), change.month(), codes(change.causes())),
                    Collectors.toList())))
        .forEach(
            (kind, series) ->
                notices.put(
                    "private-%s-%s".formatted(quarter, kind.code()),
                    new SeriesNotice(
                        index,
                        quarter.lastMonth(),
                        quarter.toString(),
                        publication.date(),
                        wording(kind),
                        series)));
    return notices;
  }

  private static ResultsNotice.Headline headline(SeriesMonth row) {
    SeriesMonth.Returns returns = row.returns();
    return returns == null
        ? new ResultsNotice.Headline(
            row.segment().name(), null, null, null, requireNonNull(row.withheld()).label())
        : new ResultsNotice.Headline(
            row.segment().name(), returns.quarterly(), returns.annual(), returns.level(), null);
  }

  private ResultsNotice.Restated restated(PrivateSegment segment) {
    Map<RestatedMonth.Kind, Long> months =
        result.restatements().months().stream()
            .filter(row -> row.segment().equals(segment))
            .collect(Collectors.groupingBy(RestatedMonth::kind, Collectors.counting()));
    return new ResultsNotice.Restated(
        segment.name(),
        months.getOrDefault(RestatedMonth.Kind.REVISED, 0L),
        result.restatements().sizes(segment).stream().max(Comparator.naturalOrder()).orElse(null),
        months.getOrDefault(RestatedMonth.Kind.NOW_PUBLISHED, 0L),
        months.getOrDefault(RestatedMonth.Kind.NOW_WITHHELD, 0L));
  }

  private static List<String> codes(List<Cause> causes) {
    return causes.stream().map(Cause::code).toList();
  }

  private static SeriesNotice.Kind wording(SeriesChange.Kind kind) {
    return switch (kind) {
      case COMPOSITION -> SeriesNotice.Kind.COMPOSITION;
      case SUSPENDED -> SeriesNotice.Kind.SUSPENDED;
      case RESUMED -> SeriesNotice.Kind.RESUMED;
    };
  }
}
