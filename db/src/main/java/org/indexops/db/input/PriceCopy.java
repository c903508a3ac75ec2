package org.indexops.db.input;

import org.indexops.db.BinaryRows;
import java.util.function.Consumer;
import org.indexops.db.Copy;
import org.jooq.DSLContext;
import org.jooq.Field;
import java.util.List;

import static org.indexops.db.jooq.Tables.PRICE;
import static org.indexops.db.jooq.Tables.STAGED_PRICE;
/** Copies a file's prices into the store, or into staging, which has no column for the batch. */
final class PriceCopy {
  private static final List<Field<?>> COLUMNS = List.of(PRICE.FILE_NO, PRICE.LINE, PRICE.DAY, PRICE.SECURITY_ID, PRICE.CLOSE, PRICE.VOLUME, PRICE.BATCH_ID);

  private PriceCopy() {}

  static long intoStaging(DSLContext sql, int file, Consumer<Consumer<Sourced<PriceRow>>> source) {
    int width = COLUMNS.size() - 1;
    return Copy.binary(sql, STAGED_PRICE, COLUMNS.subList(0, width), out -> source.accept(price -> add(out.row(width), file, price)));
  }

  static long intoStore(DSLContext sql, int file, Consumer<Consumer<Sourced<PriceRow>>> source) {
    return Copy.binary(sql, PRICE, COLUMNS, out -> source.accept(price -> add(out.row(COLUMNS.size()), file, price).add(price.batch())));
  }

  private static BinaryRows add(BinaryRows out, int file, Sourced<PriceRow> price) {
    PriceRow row = price.row();
    return out.add(file).add(price.line()).add(row.date()).add(row.security().value()).add(row.close()).add(row.volume());
  }
}
