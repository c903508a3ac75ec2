package org.indexops.db.closure;

import static org.indexops.db.jooq.Tables.DECLARED_CLOSURE;
import static org.indexops.db.jooq.Tables.DECLARED_REOPENING;
import static org.indexops.db.jooq.Tables.WITHDRAWN_CLOSURE;

import java.util.List;
import java.util.Optional;
import org.indexops.calculation.closure.ClosureSpan;
import org.indexops.calculation.market.Closure;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.market.Country;
import org.jooq.DSLContext;

/** Declared closures hold for every family, beside those of the {@code closures} table. */
public class DeclaredClosureStore {
  private final DSLContext sql;

  public DeclaredClosureStore(DSLContext sql) {
    this.sql = sql;
  }

  public void declare(ClosureSpan span) {
    long id =
        sql.insertInto(DECLARED_CLOSURE)
            .set(DECLARED_CLOSURE.COUNTRY, span.country().code())
            .set(DECLARED_CLOSURE.KIND, span.kind().code())
            .set(DECLARED_CLOSURE.FIRST_DAY, span.firstDay())
            .returning(DECLARED_CLOSURE.CLOSURE_ID)
            .fetchSingle()
            .getClosureId();
    if (span.reopensOn() != null) {
      sql.insertInto(DECLARED_REOPENING)
          .set(DECLARED_REOPENING.CLOSURE_ID, id)
          .set(DECLARED_REOPENING.REOPENS_ON, span.reopensOn())
          .execute();
    }
  }

  public void withdraw(DeclaredClosure closure) {
    sql.insertInto(WITHDRAWN_CLOSURE).set(WITHDRAWN_CLOSURE.CLOSURE_ID, closure.id()).execute();
  }

  /** Those not withdrawn, by first day. Release 0.1.0 withdrew one by reopening on that day. */
  public List<DeclaredClosure> standing() {
    return sql.select()
        .from(DECLARED_CLOSURE)
        .leftJoin(DECLARED_REOPENING)
        .onKey()
        .where(
            DECLARED_CLOSURE.CLOSURE_ID.notIn(
                sql.select(WITHDRAWN_CLOSURE.CLOSURE_ID).from(WITHDRAWN_CLOSURE)))
        .and(DECLARED_REOPENING.REOPENS_ON.isDistinctFrom(DECLARED_CLOSURE.FIRST_DAY))
        .orderBy(DECLARED_CLOSURE.FIRST_DAY, DECLARED_CLOSURE.CLOSURE_ID)
        .fetch(
            row ->
                new DeclaredClosure(
                    row.get(DECLARED_CLOSURE.CLOSURE_ID),
                    new ClosureSpan(
                        new Country(row.get(DECLARED_CLOSURE.COUNTRY)),
                        Coded.parse(Closure.Kind.class, row.get(DECLARED_CLOSURE.KIND)),
                        row.get(DECLARED_CLOSURE.FIRST_DAY),
                        row.get(DECLARED_REOPENING.REOPENS_ON))));
  }

  public List<ClosureSpan> all() {
    return standing().stream().map(DeclaredClosure::span).toList();
  }

  public Optional<ClosureSpan> unended(Country country) {
    return all().stream()
        .filter(closure -> closure.country().equals(country) && closure.untilFurtherNotice())
        .findFirst();
  }
}
