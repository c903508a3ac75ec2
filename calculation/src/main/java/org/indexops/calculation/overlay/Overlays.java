package org.indexops.calculation.overlay;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.levels.Variant;
import org.indexops.calculation.rulebook.Overlay;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calendars.market.DayCalendar;

/** What follows from an overlay's definition. */
public final class Overlays {

  private Overlays() {}

  /** Throws for an index that has members. */
  public static Overlay of(IndexDefinition index) {
    return requireNonNull(index.options().overlay(), "an index with members");
  }

  public static Variant variant(IndexDefinition index) {
    return switch (of(index).variant()) {
      case PRICE -> Variant.PRICE;
      case GROSS -> Variant.GROSS;
      case NET -> Variant.NET;
    };
  }

  public static SeriesCurrency currency(IndexDefinition index) {
    return index.currencies().get(0);
  }

  public static boolean isHedge(IndexDefinition index) {
    Overlay overlay = index.options().overlay();
    return overlay != null && overlay.formula() instanceof Overlay.Hedge;
  }

  /** The major currency into which a hedge sells the others. */
  public static CurrencyCode hedgedInto(IndexDefinition hedge) {
    return requireNonNull(currency(hedge).currency(), "a hedge has a currency").major();
  }

  /** The close at which hedges are renewed in a day's month: its last from Monday to Friday. */
  public static LocalDate rollDay(LocalDate day) {
    return DayCalendar.BUSINESS_DAYS.previousOrSame(YearMonth.from(day).atEndOfMonth());
  }

  /** An index, its parent and so on, up to the first that has members. */
  public static List<IndexDefinition> chain(
      IndexDefinition index, Collection<IndexDefinition> all) {
    List<IndexDefinition> chain = new ArrayList<>(List.of(index));
    IndexDefinition next = index;
    while (next.options().overlay() != null) {
      IndexId parent = next.parent();
      next = all.stream().filter(one -> one.id().equals(parent)).findFirst().orElseThrow();
      chain.add(next);
    }
    return chain;
  }

  /** The index whose members earn an overlay's return. */
  public static IndexDefinition underlying(IndexDefinition index, Collection<IndexDefinition> all) {
    List<IndexDefinition> chain = chain(index, all);
    return chain.get(chain.size() - 1);
  }
}
