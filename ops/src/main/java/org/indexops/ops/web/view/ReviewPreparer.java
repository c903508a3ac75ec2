package org.indexops.ops.web.view;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.review.ReviewRecord;

/**
 * Works out each family's open review's figures before anyone asks, since a large one takes a
 * second.
 */
public final class ReviewPreparer implements AutoCloseable {
  private static final long PAUSE_SECONDS = 15;

  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread daemon = new Thread(work, "review-preparer");
            daemon.setDaemon(true);
            return daemon;
          });
  private final Map<String, ReviewViews.Version> tried = new HashMap<>();
  private final ReviewViews reviews;
  private final ScheduledFuture<?> rounds;

  public ReviewPreparer(ReviewViews reviews) {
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
      for (FamilyView context : reviews.lookup().all()) {
        if (context.horizon().liveFrom().isPresent()) {
          context.stores().proposals().reviews(context.id()).stream()
              .filter(selected -> selected.id().isFamilyWide())
              .reduce((earlier, later) -> later)
              .map(selected -> new ReviewRecord(context, selected.id()))
              .filter(review -> review.announced().isEmpty())
              .ifPresent(this::prepare);
        }
      }
    } catch (RuntimeException ignored) {
      // The review's page meets the same failure, and reports it.
    }
  }

  private void prepare(ReviewRecord review) {
    ReviewViews.Version version = ReviewViews.versionOf(review);
    if (!version.equals(tried.put(review.context().id().value(), version))) {
      reviews.worked(review);
    }
  }
}
