package org.indexops.ops.web.view;

import java.time.Instant;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import org.indexops.activities.review.ReviewHistory;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.db.access.Role;
import org.indexops.ops.web.http.Param;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.table.Linked;
import org.indexops.ops.web.table.MemoryListing;
import org.indexops.ops.web.table.TableView;
import org.jspecify.annotations.Nullable;

/** A review's history, and what differs between two of its versions. */
public record VersionViews(ReviewViews reviews) {
  /** A {@link ReviewHistory.Line}, whose pack can be opened. */
  public record HistoryLine(
      @Nullable Instant at,
      @Nullable Integer version,
      long batch,
      String act,
      String actor,
      @Nullable String indexId,
      @Nullable String securityId,
      String what,
      String reason,
      @Nullable String pack)
      implements Linked {
    @Override
    public Optional<String> linkOf(String column) {
      return Optional.ofNullable(pack)
          .filter(any -> column.equals("what"))
          .map(hash -> "/api/v1/packs/" + hash);
    }
  }

  /** Two versions to compare. */
  public record Pair(int from, int to) {
    /** By default, the latest and the one before it. Empty before the cut-off. */
    public static Optional<Pair> of(Request request, NavigableSet<Integer> versions) {
      return request
          .number("to")
          .or(() -> versions.stream().reduce(Math::max))
          .map(
              to ->
                  new Pair(
                      request
                          .number("from")
                          .orElse(Objects.requireNonNullElse(versions.lower(to), to)),
                      to));
    }
  }

  public TableView<HistoryLine> history() {
    return new TableView<>(
        "/reviews/{index}/{period}/history",
        Role.OPERATOR,
        "Every step and decision, with the hash of each approval's committee pack.",
        List.of(),
        HistoryLine.class,
        request -> new MemoryListing<>(HistoryLine.class, lines(reviews.file(request))));
  }

  public TableView<ReviewHistory.Difference> differences() {
    return new TableView<>(
        "/reviews/{index}/{period}/differences",
        Role.OPERATOR,
        "What differs between two versions.",
        List.of(
            Param.query("from", Integer.class, "A version. Default: the one before the other."),
            Param.query("to", Integer.class, "A version. Default: the latest.")),
        ReviewHistory.Difference.class,
        request -> {
          ReviewHistory history = new ReviewHistory(reviews.file(request));
          return new MemoryListing<>(
              ReviewHistory.Difference.class,
              Pair.of(request, history.versions())
                  .map(pair -> history.between(pair.from(), pair.to()))
                  .orElse(List.of()));
        });
  }

  public static List<HistoryLine> lines(ReviewRecord review) {
    return new ReviewHistory(review)
        .lines().stream()
            .map(
                line ->
                    new HistoryLine(
                        line.at(),
                        line.version(),
                        line.batch(),
                        line.act(),
                        line.actor(),
                        line.indexId(),
                        line.securityId(),
                        line.what(),
                        line.reason(),
                        line.pack()))
            .toList();
  }
}
