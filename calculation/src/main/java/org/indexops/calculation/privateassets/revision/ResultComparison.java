package org.indexops.calculation.privateassets.revision;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.privateassets.publication.MarketFigure;
import org.indexops.calculation.privateassets.publication.Performance;
import org.indexops.calculation.privateassets.publication.Publication;
import org.indexops.calculation.privateassets.publication.Quartiles;
import org.indexops.calculation.privateassets.publication.SeriesMonth;
import org.jspecify.annotations.Nullable;

/**
 * A published quarter against the same one calculated again. A difference gives figures only if the
 * two withhold exactly the same: otherwise a level or a longer return of one could give away what
 * the other withholds.
 */
public final class ResultComparison {
  /** Relative, or absolute below 1. Releases may take a sum in different orders. */
  private static final double TOLERANCE = 1e-10;

  /** Each figure, and each statement that is no figure, under its name. */
  private record Contents(Map<String, Double> figures, Map<String, String> statements) {
    Contents() {
      this(new LinkedHashMap<>(), new LinkedHashMap<>());
    }

    void figure(String name, @Nullable Double value) {
      if (value != null) {
        figures.put(name, value);
      }
    }
  }

  private final QuarterResult published;
  private final QuarterResult again;

  public ResultComparison(QuarterResult published, QuarterResult again) {
    this.published = published;
    this.again = again;
  }

  /** How many figures and withholdings the publication has. */
  public int size() {
    Contents contents = publication(published);
    return contents.figures().size() + contents.statements().size();
  }

  /** In returns, levels, percentiles, market information and what is withheld. */
  public List<String> ofPublication() {
    return differences(publication(published), publication(again));
  }

  /** In the restatement report and the changes to series. */
  public List<String> ofRevisions() {
    return differences(revisions(published), revisions(again));
  }

  private List<String> differences(Contents was, Contents now) {
    boolean quotable =
        publication(published).figures().keySet().equals(publication(again).figures().keySet());
    List<String> differences = new ArrayList<>();
    for (String name : names(was.statements(), now.statements())) {
      String before = was.statements().getOrDefault(name, "nothing");
      String after = now.statements().getOrDefault(name, "nothing");
      if (!before.equals(after)) {
        differences.add("%s: published %s, replicated %s".formatted(name, before, after));
      }
    }
    for (String name : names(was.figures(), now.figures())) {
      Double before = was.figures().get(name);
      Double after = now.figures().get(name);
      if (before == null || after == null) {
        differences.add(
            name
                + (before == null
                    ? ": replicated, but not published"
                    : ": published, but not replicated"));
      } else if (!(Math.abs(before - after) <= TOLERANCE * Math.max(1, Math.abs(before)))) {
        differences.add(
            quotable
                ? "%s: published %s, replicated %s".formatted(name, before, after)
                : name + ": differs");
      }
    }
    return differences;
  }

  private static List<String> names(Map<String, ?> one, Map<String, ?> other) {
    return Stream.concat(one.keySet().stream(), other.keySet().stream()).distinct().toList();
  }

  private static Contents publication(QuarterResult result) {
    Contents contents = new Contents();
    Publication publication = result.publication();
    contents.statements().put("currency", publication.currency().code());
    for (SeriesMonth row : publication.months()) {
      String name = row.segment() + " " + row.month();
      SeriesMonth.Returns returns = row.returns();
      if (returns == null) {
        contents.statements().put(name + " withholding", requireNonNull(row.withheld()).code());
      } else {
        contents.figure(name + " total return", returns.total());
        contents.figure(name + " capital growth", returns.capitalGrowth());
        contents.figure(name + " income return", returns.income());
        contents.figure(name + " level", returns.level());
        contents.figure(name + " quarterly return", returns.quarterly());
        contents.figure(name + " annual return", returns.annual());
      }
    }
    for (Performance row : publication.performance()) {
      String name =
          "%s %s (%s months)".formatted(row.segment(), row.horizon().code(), row.months());
      contents.figure(name + " total return", row.totalReturn());
      Quartiles quartiles = row.quartiles();
      if (quartiles != null) {
        contents.figure(name + " lower quartile", quartiles.lower());
        contents.figure(name + " median", quartiles.median());
        contents.figure(name + " upper quartile", quartiles.upper());
      }
    }
    for (MarketFigure row : publication.market()) {
      String name = row.segment() + " " + row.measure().code();
      contents.figure(name, row.value());
      if (row.withheld() != null) {
        contents.statements().put(name + " withholding", row.withheld().code());
      }
    }
    return contents;
  }

  private Contents revisions(QuarterResult result) {
    Contents contents = new Contents();
    Map<String, String> statements = contents.statements();
    RestatementReport report = result.restatements();
    for (RestatedMonth row : report.months()) {
      String name = "restatement of %s %s".formatted(row.segment(), row.month());
      statements.put(name, "%s by submissions %s".formatted(row.kind().code(), row.submissions()));
      RestatedMonth.Revised revision = row.revision();
      if (revision != null) {
        contents.figure(name + ", old return", revision.before());
        contents.figure(name + ", new return", revision.after());
      }
    }
    report
        .submissions()
        .forEach(
            row ->
                statements.put(
                    "submission " + row.number(),
                    row.kind().code()
                        + (row.receivedOn() == null ? "" : " of " + row.receivedOn())));
    // Release 0.1.0 recorded no causes.
    if (!published.restatements().causes().isEmpty()) {
      statements.put("causes of restatement", codes(report.causes()));
    }
    boolean caused = published.changes().stream().anyMatch(change -> !change.causes().isEmpty());
    result
        .changes()
        .forEach(
            change ->
                statements.put(
                    "%s %s %s".formatted(change.segment(), change.month(), change.kind().code()),
                    "a notice"
                        + (caused && !change.causes().isEmpty()
                            ? " of " + codes(change.causes())
                            : "")));
    Participation members = result.participation();
    statements.put(
        "portfolios",
        "%s, of which %s joined, %s with history"
            .formatted(members.portfolios(), members.joined(), members.joinedWithHistory()));
    return contents;
  }

  private static String codes(List<Cause> causes) {
    return causes.stream().map(Cause::code).collect(Collectors.joining(", "));
  }
}
