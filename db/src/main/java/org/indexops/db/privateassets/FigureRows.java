package org.indexops.db.privateassets;

import static org.indexops.db.jooq.Tables.PRIVATE_MARKET_FIGURE;
import static org.indexops.db.jooq.Tables.PRIVATE_PERFORMANCE;
import static org.indexops.db.jooq.Tables.PRIVATE_RETURN;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.indexops.calculation.privateassets.disclosure.PrivateSegment;
import org.indexops.calculation.privateassets.disclosure.Withheld;
import org.indexops.calculation.privateassets.publication.MarketFigure;
import org.indexops.calculation.privateassets.publication.Performance;
import org.indexops.calculation.privateassets.publication.Publication;
import org.indexops.calculation.privateassets.publication.Quartiles;
import org.indexops.calculation.privateassets.publication.ReturnSpan;
import org.indexops.calculation.privateassets.publication.SeriesMonth;
import org.indexops.calculation.privateassets.publication.SeriesMonth.Returns;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.Copy;
import org.indexops.db.jooq.tables.records.PrivateReturnRecord;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** One publication's figures, read back in the order in which they were calculated. */
record FigureRows(DSLContext sql, long id) {

  void write(Publication publication) {
    Copy.<SeriesMonth>into(PRIVATE_RETURN)
        .column(PRIVATE_RETURN.PUBLICATION_ID, row -> id)
        .column(PRIVATE_RETURN.SEGMENT, row -> row.segment().name())
        .column(PRIVATE_RETURN.MONTH_END, row -> row.month().atEndOfMonth())
        .column(PRIVATE_RETURN.WITHHELD, row -> part(row.withheld(), Withheld::code))
        .column(PRIVATE_RETURN.TOTAL_RETURN, row -> part(row.returns(), Returns::total))
        .column(PRIVATE_RETURN.CAPITAL_GROWTH, row -> part(row.returns(), Returns::capitalGrowth))
        .column(PRIVATE_RETURN.INCOME_RETURN, row -> part(row.returns(), Returns::income))
        .column(PRIVATE_RETURN.LEVEL, row -> part(row.returns(), Returns::level))
        .column(PRIVATE_RETURN.QUARTERLY_RETURN, row -> part(row.returns(), Returns::quarterly))
        .column(PRIVATE_RETURN.ANNUAL_RETURN, row -> part(row.returns(), Returns::annual))
        .write(sql, publication.months());
    Copy.<Performance>into(PRIVATE_PERFORMANCE)
        .column(PRIVATE_PERFORMANCE.PUBLICATION_ID, row -> id)
        .column(PRIVATE_PERFORMANCE.SEGMENT, row -> row.segment().name())
        .column(PRIVATE_PERFORMANCE.HORIZON, row -> row.horizon().code())
        .column(PRIVATE_PERFORMANCE.MONTHS, Performance::months)
        .column(PRIVATE_PERFORMANCE.TOTAL_RETURN, Performance::totalReturn)
        .column(PRIVATE_PERFORMANCE.LOWER_QUARTILE, row -> part(row.quartiles(), Quartiles::lower))
        .column(PRIVATE_PERFORMANCE.MEDIAN, row -> part(row.quartiles(), Quartiles::median))
        .column(PRIVATE_PERFORMANCE.UPPER_QUARTILE, row -> part(row.quartiles(), Quartiles::upper))
        .write(sql, publication.performance());
    Copy.<MarketFigure>into(PRIVATE_MARKET_FIGURE)
        .column(PRIVATE_MARKET_FIGURE.PUBLICATION_ID, row -> id)
        .column(PRIVATE_MARKET_FIGURE.SEGMENT, row -> row.segment().name())
        .column(PRIVATE_MARKET_FIGURE.MEASURE, row -> row.measure().code())
        .column(PRIVATE_MARKET_FIGURE.VALUE, MarketFigure::value)
        .column(PRIVATE_MARKET_FIGURE.WITHHELD, row -> part(row.withheld(), Withheld::code))
        .write(sql, publication.market());
  }

  List<SeriesMonth> months() {
    return sql.fetch(PRIVATE_RETURN, PRIVATE_RETURN.PUBLICATION_ID.eq(id)).stream()
        .map(
            row ->
                new SeriesMonth(
                    new PrivateSegment(row.getSegment()),
                    YearMonth.from(row.getMonthEnd()),
                    returns(row),
                    reason(row.getWithheld())))
        .sorted(Comparator.comparing(SeriesMonth::segment).thenComparing(SeriesMonth::month))
        .toList();
  }

  List<Performance> performance() {
    return sql.fetch(PRIVATE_PERFORMANCE, PRIVATE_PERFORMANCE.PUBLICATION_ID.eq(id)).stream()
        .map(
            row ->
                new Performance(
                    new PrivateSegment(row.getSegment()),
                    Coded.parse(ReturnSpan.class, row.getHorizon()),
                    row.getMonths(),
                    row.getTotalReturn(),
                    part(
                        row.getMedian(),
                        median ->
                            new Quartiles(row.getLowerQuartile(), median, row.getUpperQuartile()))))
        .sorted(Comparator.comparing(Performance::segment).thenComparing(Performance::horizon))
        .toList();
  }

  List<MarketFigure> market() {
    return sql.fetch(PRIVATE_MARKET_FIGURE, PRIVATE_MARKET_FIGURE.PUBLICATION_ID.eq(id)).stream()
        .map(
            row ->
                new MarketFigure(
                    new PrivateSegment(row.getSegment()),
                    Coded.parse(MarketFigure.Measure.class, row.getMeasure()),
                    row.getValue(),
                    reason(row.getWithheld())))
        .sorted(Comparator.comparing(MarketFigure::measure).thenComparing(MarketFigure::segment))
        .toList();
  }

  static <A, B> @Nullable B part(@Nullable A whole, Function<A, @Nullable B> part) {
    return whole == null ? null : part.apply(whole);
  }

  private static @Nullable Returns returns(PrivateReturnRecord row) {
    return part(
        row.getTotalReturn(),
        total ->
            new Returns(
                total,
                row.getCapitalGrowth(),
                row.getIncomeReturn(),
                row.getLevel(),
                row.getQuarterlyReturn(),
                row.getAnnualReturn()));
  }

  private static @Nullable Withheld reason(@Nullable String code) {
    return part(code, text -> Coded.parse(Withheld.class, text));
  }
}
