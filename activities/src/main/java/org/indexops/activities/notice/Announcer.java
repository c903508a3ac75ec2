package org.indexops.activities.notice;

import java.time.LocalDate;
import org.indexops.activities.agenda.Digest;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.activities.agenda.StepResult;
import org.indexops.activities.delivery.Posting;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.notice.NoticeStore;
import org.indexops.templates.Notice;
import org.indexops.templates.NoticeRenderer;
import org.indexops.templates.RenderedNotice;

/** Words a notice and stores it, in the transaction of its step. */
public record Announcer(NoticeRenderer renderer) {
  private record Announced(String notice, String subject, String htmlSha256, String textSha256) {}

  public StepResult issue(FamilyBooks books, String name, LocalDate day, Notice notice) {

    boolean live = books.horizon().isLive(books.times().close().endOf(day));
    RenderedNotice rendered =
        renderer.render(notice, new AuditTrail(books.sql()).head().toString());
    new NoticeStore(books.sql())
        .add(
            new NoticeStore.Issued(
                books.id(), name, day, rendered.subject(), rendered.html(), rendered.text()),
            live);
    if (live) {
      Posting.notice(books, name, day, notice, rendered);
    }
    return new StepResult(
        "issued notice " + name,
        new Announced(
            name, rendered.subject(), Digest.of(rendered.html()), Digest.of(rendered.text())));
  }
}
