package org.indexops.reports.export;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.indexops.activities.output.OutputFolder;
import org.indexops.db.event.EventAnnouncementStore;
import org.jooq.DSLContext;

/** Writes {@code event_announcements.csv}. */
public record EventExport(DSLContext sql, OutputFolder out) {
  public void write() {
    out.table(
        "event_announcements.csv",
        List.of(
            "announced",
            "family_id",
            "event_id",
            "security_id",
            "type",
            "stage",
            "status",
            "late",
            "date",
            "terms",
            "effect"),
        csv ->
            new EventAnnouncementStore(sql)
                .forEach(
                    told ->
                        csv.row(
                            LocalDate.ofInstant(told.at(), ZoneOffset.UTC),
                            told.family(),
                            told.event().id(),
                            told.event().security(),
                            told.event().type(),
                            told.stage(),
                            told.status(),
                            told.late(),
                            told.event().date(),
                            told.event().terms(),
                            told.effect())));
  }
}
