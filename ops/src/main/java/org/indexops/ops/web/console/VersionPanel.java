package org.indexops.ops.web.console;

import java.util.List;
import java.util.NavigableSet;
import org.indexops.activities.review.ReviewHistory;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.table.Address;
import org.indexops.ops.web.table.Table;
import org.indexops.ops.web.view.VersionViews;
import org.jspecify.annotations.Nullable;

/** A review's History tab: all that has happened, and two versions side by side. */
public record VersionPanel(
    Table history,
    List<Integer> versions,
    int from,
    int to,
    @Nullable Table differences,
    boolean cutShort,
    String csv) {
  private static final int MOST_SHOWN = 500;

  static VersionPanel of(Request request, ReviewRecord review) {
    ReviewHistory history = new ReviewHistory(review);
    NavigableSet<Integer> versions = history.versions();
    VersionViews.Pair pair =
        VersionViews.Pair.of(request, versions).orElse(new VersionViews.Pair(0, 0));
    List<ReviewHistory.Difference> differences =
        versions.size() < 2 ? List.of() : history.between(pair.from(), pair.to());
    return new VersionPanel(
        Table.brief(VersionViews.HistoryLine.class, VersionViews.lines(review), "pack", "act"),
        List.copyOf(versions),
        pair.from(),
        pair.to(),
        versions.size() < 2
            ? null
            : Table.brief(
                ReviewHistory.Difference.class, differences.stream().limit(MOST_SHOWN).toList()),
        differences.size() > MOST_SHOWN,
        Address.of("/api/v1" + request.http().path() + "/differences")
            .with("from", pair.from())
            .with("to", pair.to())
            .with("format", "csv")
            .toString());
  }
}
