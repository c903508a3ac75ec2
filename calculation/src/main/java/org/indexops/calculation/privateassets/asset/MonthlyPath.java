package org.indexops.calculation.privateassets.asset;

import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The consecutive months that an asset's valuations cover. */
public record MonthlyPath(YearMonth first, List<AssetMonth> months) {
  /** Null outside them. */
  public @Nullable AssetMonth at(YearMonth month) {
    int position =
        (month.getYear() - first.getYear()) * 12 + month.getMonthValue() - first.getMonthValue();
    return position >= 0 && position < months.size() ? months.get(position) : null;
  }
}
