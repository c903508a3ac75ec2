package org.indexops.db.closure;

import static org.indexops.db.jooq.Tables.DECLARED_CLOSURE;
import static org.indexops.db.jooq.Tables.DECLARED_REOPENING;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.indexops.calculation.market.Closure;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.market.Country;
import org.jooq.DSLContext;

/** Declared closures hold for every family, beside those of the {@code closures} table. */
public record DeclaredClosureStore(DSLContext sql) {
  public void declare(Closure first) {
    sql.insertInto(DECLARED_CLOSURE)
        .set(DECLARED_CLOSURE.COUNTRY, first.country().code())
        .set(DECLARED_CLOSURE.KIND, first.kind().code())
        .set(DECLARED_CLOSURE.FIRST_DAY, first.date())
        .execute();
  }

  public void reopen(DeclaredClosure closure, LocalDate day) {
    sql.insertInto(DECLARED_REOPENING)
        .set(DECLARED_REOPENING.CLOSURE_ID, closure.id())
        .set(DECLARED_REOPENING.REOPENS_ON, day)
        .execute();
  }

  public List<DeclaredClosure> all() {
    return sql.select()
        .from(DECLARED_CLOSURE)
        .leftJoin(DECLARED_REOPENING)
        .onKey()
        .orderBy(DECLARED_CLOSURE.CLOSURE_ID)
        .fetch(
            row ->
                new DeclaredClosure(
                    row.get(DECLARED_CLOSURE.CLOSURE_ID),
                    new Country(row.get(DECLARED_CLOSURE.COUNTRY)),
                    Coded.parse(Closure.Kind.class, row.get(DECLARED_CLOSURE.KIND)),
                    row.get(DECLARED_CLOSURE.FIRST_DAY),
                    row.get(DECLARED_REOPENING.REOPENS_ON)));
  }

  public Optional<DeclaredClosure> unended(Country country) {
    return all().stream()
        .filter(closure -> closure.country().equals(country) && closure.untilFurtherNotice())
        .findFirst();
  }
}
