package org.indexops.ops.web.sheet;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.review.ReviewFile;
import org.indexops.db.review.ProposalStore;

/** Works out each open review's figures before anyone asks, since a large one takes a second. */
public final class ReviewPreparer implements AutoCloseable {
  private static final long PAUSE_SECONDS = 15;

  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread daemon = new Thread(work, "review-preparer");
            daemon.setDaemon(true);
            return daemon;
          });
  private final Map<String, ReviewSheets.Version> tried = new HashMap<>();
  private final ReviewSheets reviews;
  private final ScheduledFuture<?> rounds;

  public ReviewPreparer(ReviewSheets reviews) {
    this.reviews = reviews;
    rounds =
        thread.scheduleWithFixedDelay(
            this::prepare, PAUSE_SECONDS, PAUSE_SECONDS, TimeUnit.SECONDS);
  }

  @Override
  public void close() {
    rounds.cancel(false);
    thread.shutdown();
  }

  private void prepare() {
    try {
      for (FamilyBooks books : reviews.shelf().all()) {
        if (books.horizon().liveFrom().isPresent()) {
          new ProposalStore(books.sql())
              .reviews(books.id()).stream()
                  .reduce((earlier, later) -> later)
                  .map(dates -> new ReviewFile(books, dates.period()))
                  .filter(review -> review.announced().isEmpty())
                  .ifPresent(this::prepare);
        }
      }
    } catch (RuntimeException ignored) {
      // The review's page meets the same failure, and reports it.
    }
  }

  private void prepare(ReviewFile review) {
    ReviewSheets.Version version = ReviewSheets.versionOf(review);
    if (!version.equals(tried.put(review.books().id().value(), version))) {
      reviews.worked(review);
    }
  }
}
