package org.indexops.activities.notice;

import java.time.LocalDate;
import java.util.function.Supplier;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.output.Digest;
import org.indexops.activities.output.StepResult;
import org.indexops.db.notice.NoticeStore;
import org.indexops.templates.Notice;
import org.indexops.templates.NoticeRenderer;
import org.indexops.templates.RenderedNotice;

/** Words a notice and stores it, in the transaction of its step. */
public class Announcer {
  private final NoticeRenderer renderer;

  public Announcer(NoticeRenderer renderer) {
    this.renderer = renderer;
  }

  public String providerName() {
    return renderer.providerName();
  }

  private record Announced(String notice, String subject, String htmlSha256, String textSha256) {}

  public NoticeRenderer renderer() {
    return renderer;
  }

  /** For a notice that is costly to set out, which a back-test then spares. */
  public StepResult issue(
      FamilyContext context, String name, LocalDate day, Supplier<Notice> notice) {
    return issue(context, name, day, notice.get());
  }

  public StepResult issue(FamilyContext context, String name, LocalDate day, Notice notice) {

    boolean live = context.horizon().isLive(context.times().close().endOf(day));
    RenderedNotice rendered =
        renderer.render(
            notice,
            context.stores().auditTrail().head().toString(),
            context.facts().family().indexes().stream().map(Labels::index).toList());
    context
        .stores()
        .notices()
        .add(
            new NoticeStore.Issued(
                context.id(), name, day, rendered.subject(), rendered.html(), rendered.text()),
            live);
    if (live) {
      OutgoingMessages.notice(context, name, day, notice, rendered);
    }
    return new StepResult(
        "issued notice " + name,
        new Announced(
            name, rendered.subject(), Digest.of(rendered.html()), Digest.of(rendered.text())));
  }
}
