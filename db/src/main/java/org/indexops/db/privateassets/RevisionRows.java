package org.indexops.db.privateassets;

import static org.indexops.db.jooq.Tables.PRIVATE_RESTATEMENT;
import static org.indexops.db.jooq.Tables.PRIVATE_SERIES_CHANGE;
import static org.indexops.db.jooq.Tables.PRIVATE_SUBMISSION;
import static org.indexops.db.privateassets.FigureRows.part;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.indexops.calculation.privateassets.asset.AssetId;
import org.indexops.calculation.privateassets.asset.PortfolioId;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.revision.Cause;
import org.indexops.calculation.privateassets.revision.RestatedMonth;
import org.indexops.calculation.privateassets.revision.RestatementReport;
import org.indexops.calculation.privateassets.revision.SeriesChange;
import org.indexops.calculation.privateassets.revision.Submission;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.Copy;
import org.jooq.DSLContext;

/** What one publication changed since the one before. */
record RevisionRows(DSLContext sql, long id) {

  void write(RestatementReport report, List<SeriesChange> changes) {
    Copy.<Submission>into(PRIVATE_SUBMISSION)
        .column(PRIVATE_SUBMISSION.PUBLICATION_ID, row -> id)
        .column(PRIVATE_SUBMISSION.NUMBER, Submission::number)
        .column(PRIVATE_SUBMISSION.KIND, row -> row.kind().code())
        .column(PRIVATE_SUBMISSION.PORTFOLIO_ID, row -> part(row.portfolio(), PortfolioId::value))
        .column(PRIVATE_SUBMISSION.RECEIVED_ON, Submission::receivedOn)
        .column(
            PRIVATE_SUBMISSION.ASSETS,
            row -> row.assets().stream().map(AssetId::value).toArray(String[]::new))
        .write(sql, report.submissions());
    Copy.<RestatedMonth>into(PRIVATE_RESTATEMENT)
        .column(PRIVATE_RESTATEMENT.PUBLICATION_ID, row -> id)
        .column(PRIVATE_RESTATEMENT.SEGMENT, row -> row.segment().name())
        .column(PRIVATE_RESTATEMENT.MONTH_END, row -> row.month().atEndOfMonth())
        .column(PRIVATE_RESTATEMENT.KIND, row -> row.kind().code())
        .column(
            PRIVATE_RESTATEMENT.OLD_RETURN,
            row -> part(row.revision(), RestatedMonth.Revised::before))
        .column(
            PRIVATE_RESTATEMENT.NEW_RETURN,
            row -> part(row.revision(), RestatedMonth.Revised::after))
        .column(PRIVATE_RESTATEMENT.SUBMISSIONS, row -> row.submissions().toArray(Integer[]::new))
        .write(sql, report.months());
    Copy.<SeriesChange>into(PRIVATE_SERIES_CHANGE)
        .column(PRIVATE_SERIES_CHANGE.PUBLICATION_ID, row -> id)
        .column(PRIVATE_SERIES_CHANGE.SEGMENT, row -> row.segment().name())
        .column(PRIVATE_SERIES_CHANGE.MONTH_END, row -> row.month().atEndOfMonth())
        .column(PRIVATE_SERIES_CHANGE.KIND, row -> row.kind().code())
        .column(PRIVATE_SERIES_CHANGE.CAUSES, row -> codes(row.causes()))
        .write(sql, changes);
  }

  static String[] codes(List<Cause> causes) {
    return causes.stream().map(Cause::code).toArray(String[]::new);
  }

  RestatementReport restatements(String[] causes) {
    return new RestatementReport(
        sql.fetch(PRIVATE_RESTATEMENT, PRIVATE_RESTATEMENT.PUBLICATION_ID.eq(id)).stream()
            .map(
                row ->
                    new RestatedMonth(
                        new PrivateSegment(row.getSegment()),
                        YearMonth.from(row.getMonthEnd()),
                        Coded.parse(RestatedMonth.Kind.class, row.getKind()),
                        part(
                            row.getOldReturn(),
                            before -> new RestatedMonth.Revised(before, row.getNewReturn())),
                        List.of(row.getSubmissions())))
            .sorted(
                Comparator.comparing(RestatedMonth::segment).thenComparing(RestatedMonth::month))
            .toList(),
        sql.selectFrom(PRIVATE_SUBMISSION)
            .where(PRIVATE_SUBMISSION.PUBLICATION_ID.eq(id))
            .orderBy(PRIVATE_SUBMISSION.NUMBER)
            .fetch(
                row ->
                    new Submission(
                        row.getNumber(),
                        Coded.parse(Submission.Kind.class, row.getKind()),
                        part(row.getPortfolioId(), PortfolioId::new),
                        row.getReceivedOn(),
                        Stream.of(row.getAssets()).map(AssetId::new).toList())),
        causes(causes));
  }

  List<SeriesChange> changes() {
    return sql.fetch(PRIVATE_SERIES_CHANGE, PRIVATE_SERIES_CHANGE.PUBLICATION_ID.eq(id)).stream()
        .map(
            row ->
                new SeriesChange(
                    new PrivateSegment(row.getSegment()),
                    YearMonth.from(row.getMonthEnd()),
                    Coded.parse(SeriesChange.Kind.class, row.getKind()),
                    causes(row.getCauses())))
        .toList();
  }

  private static List<Cause> causes(String[] codes) {
    return Stream.of(codes).map(code -> Coded.parse(Cause.class, code)).toList();
  }
}
