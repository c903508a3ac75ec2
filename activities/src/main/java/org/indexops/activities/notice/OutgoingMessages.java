package org.indexops.activities.notice;

import java.time.LocalDate;
import java.util.Optional;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.FamilyTimeline;
import org.indexops.calendars.cycle.ZonedTime;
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

/** Decides which notices enter the outbox, and for whom. */
public final class OutgoingMessages {
  private OutgoingMessages() {}

  /** Call it for a live notice, at its announcement instant. */
  public static void notice(
      FamilyContext context, String name, LocalDate day, Notice notice, RenderedNotice rendered) {
    // On the day a family goes live, the steps before that instant are history, which nobody
    // approved.
    if (timetabled(context, notice)
        .filter(time -> !context.horizon().isLive(time.on(day)))
        .isPresent()) {
      return;
    }
    String portfolio = notice instanceof ReminderNotice reminder ? reminder.portfolio() : null;
    Audience audience =
        portfolio != null
            ? Audience.PROVIDER
            : notice instanceof PrivateNotice || !context.hasCloses()
                ? Audience.PRIVATE
                : Audience.CLIENTS;
    new Outbox(context.sql())
        .add(
            new Message(
                audience,
                portfolio,
                context.id(),
                name,
                rendered.subject(),
                rendered.text(),
                rendered.html(),
                context.horizon().now()));
  }

  private static Optional<ZonedTime> timetabled(FamilyTimeline context, Notice notice) {
    if (notice instanceof ReviewNotice || notice instanceof GicsNotice) {
      return Optional.of(context.announcementTime());
    }
    return notice instanceof CollectionNotice || notice instanceof ReminderNotice
        ? Optional.of(context.times().privateSteps())
        : Optional.empty();
  }
}
