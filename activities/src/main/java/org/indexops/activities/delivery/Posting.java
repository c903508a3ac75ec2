package org.indexops.activities.delivery;

import java.time.LocalDate;
import java.util.Optional;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.calendars.cycle.ZonedTime;
import org.indexops.db.agenda.LiveStore;
import org.indexops.db.alert.Alert;
import org.indexops.db.delivery.Audience;
import org.indexops.db.delivery.Message;
import org.indexops.db.delivery.Outbox;
import org.indexops.templates.CollectionNotice;
import org.indexops.templates.GicsNotice;
import org.indexops.templates.Notice;
import org.indexops.templates.PrivateNotice;
import org.indexops.templates.ReminderNotice;
import org.indexops.templates.RenderedNotice;
import org.indexops.templates.ReviewNotice;
import org.jooq.DSLContext;

/** Decides what enters the outbox, and for whom. */
public final class Posting {
  private Posting() {}

  /** Call it for a live notice, at its announcement instant. */
  public static void notice(
      FamilyBooks books, String name, LocalDate day, Notice notice, RenderedNotice rendered) {
    // On the day a family goes live, the steps before that instant are history, which nobody
    // approved.
    if (timetabled(books, notice)
        .filter(time -> !books.horizon().isLive(time.on(day)))
        .isPresent()) {
      return;
    }
    String portfolio = notice instanceof ReminderNotice reminder ? reminder.portfolio() : null;
    Audience audience =
        portfolio != null
            ? Audience.PROVIDER
            : notice instanceof PrivateNotice || !books.hasCloses()
                ? Audience.PRIVATE
                : Audience.CLIENTS;
    new Outbox(books.sql())
        .add(
            new Message(
                audience,
                portfolio,
                books.id(),
                name,
                rendered.subject(),
                rendered.text(),
                rendered.html(),
                books.horizon().now()));
  }

  /** A backfill's alerts stay in the store. Only the service raises one that has no family. */
  public static void alert(DSLContext sql, Alert alert) {
    if (alert.family() == null || new LiveStore(sql).liveFrom(alert.family()).isPresent()) {
      String name = alert.kind().code() + " " + alert.subject();
      new Outbox(sql)
          .add(
              new Message(
                  Audience.ALERTS,
                  null,
                  alert.family(),
                  name,
                  "Alert: " + name,
                  alert.message() + "\n",
                  null,
                  alert.raisedAt()));
    }
  }

  private static Optional<ZonedTime> timetabled(FamilyBooks books, Notice notice) {
    if (notice instanceof ReviewNotice || notice instanceof GicsNotice) {
      return Optional.of(books.announcementTime());
    }
    return notice instanceof CollectionNotice || notice instanceof ReminderNotice
        ? Optional.of(books.times().privateSteps())
        : Optional.empty();
  }
}
