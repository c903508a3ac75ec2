package org.indexops.calculation.close;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.Holdings;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.FamilyStep;
import org.indexops.calculation.security.SecurityId;

/**
 * How one day's close valued a family. Valid only until the next day is closed.
 *
 * @param opening the holdings that earned the day's return
 * @param step what the close made of them
 * @param carried those of them whose price is from an earlier day
 * @param indexValue an opening index's worth at the previous close, in US dollars
 * @param holdingValue likewise, an opening holding's
 */
public record ValuedClose(
    Map<IndexId, Holdings> opening,
    FamilyStep step,
    Valuation market,
    List<SecurityId> carried,
    ToDoubleFunction<IndexId> indexValue,
    ToDoubleFunction<Holding> holdingValue) {}
