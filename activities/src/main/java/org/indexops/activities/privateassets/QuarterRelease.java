package org.indexops.activities.privateassets;

import java.util.List;
import java.util.Map;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.PublishedAs;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.indexops.db.query.PrivateQueries;
import org.indexops.templates.Notice;
import org.indexops.templates.NoticeRenderer;
import org.indexops.templates.RenderedNotice;

/** What a quarter's publication gives to clients, or would give if its draft were approved. */
public record QuarterRelease(QuarterRecord file, QuarterResult result) {
  public PublishedAs quoted() {
    return file.context().facts().family().root().options().publication();
  }

  /** With rounded levels, if the index has {@code decimals}. */
  public QuarterResult asQuoted() {
    return new QuarterResult(
        result.publication().quoted(quoted()),
        result.restatements(),
        result.changes(),
        result.participation());
  }

  /** As issued. A draft's lack only the audit trail's head at their foot. */
  public List<PrivateQueries.NoticeText> notices(NoticeRenderer renderer) {
    Map<String, Notice> notices = new PublicationNotices(file.index(), result).all();
    if (file.isPublished()) {
      return new PrivateQueries(file.context().sql())
          .notices(file.context().id(), notices.keySet());
    }
    return notices.entrySet().stream()
        .map(
            entry -> {
              RenderedNotice notice = renderer.render(entry.getValue(), "", List.of(file.index()));
              return new PrivateQueries.NoticeText(
                  entry.getKey(), notice.subject(), notice.html(), notice.text());
            })
        .toList();
  }

  /** Those of the draft, or the warnings that its publication gave. */
  public List<Warning> findings() {
    return file.isPublished()
        ? file.context().stores().warnings().of(file.context().id()).stream()
            .filter(warning -> warning.date().equals(file.publishOn()))
            .toList()
        : file.findings(result);
  }
}
