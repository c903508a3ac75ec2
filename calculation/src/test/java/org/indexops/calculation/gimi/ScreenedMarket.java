package org.indexops.calculation.gimi;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.History;
import org.indexops.calculation.Market;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.GimiEdition;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.review.Proposal;

/**
 * {@link SizedMarket} under edition 2026. The May review's cut-offs are 26 February, 31 March and
 * 30 April 2021, and August's are 28 May, 30 June and 30 July.
 */
abstract class ScreenedMarket extends SizedMarket {
  static final String FEBRUARY_2022 = "2022-02-28";
  static final String MAY_2022 = "2022-05-31";
  static final String AUGUST_2022 = "2022-08-31";

  ScreenedMarket() {
    super(GimiEdition.OF_2026);
  }

  /** Too small at the base date, and of some size by May's price cut-off. */
  Market.Stock grows(String security, double millions, Consumer<Market.Stock> setUp) {
    setUp.accept(market.add(security, 100));
    return market.from("2021-04-01", security).size(millions);
  }

  /** In the IMI after each of some days, such as {@code 0.4 OUT}. */
  String fifs(String security, String... days) {
    History history = market.until(days[days.length - 1]);
    return Stream.of(days)
        .map(
            day ->
                Objects.requireNonNullElse(
                    history.fif(segments.get(Segment.IMI), security, day), "OUT"))
        .collect(Collectors.joining(" "));
  }

  /** At the last review up to a day. */
  Reason reason(String security, String day) {
    List<Proposal> proposals = market.until(day).proposals;
    return proposals.get(proposals.size() - 1).of(Market.ROOT).stream()
        .filter(decision -> decision.security().value().equals(security))
        .findFirst()
        .orElseThrow()
        .reason();
  }

  /** Its rule, and any figure and threshold to three digits. */
  String why(String security, String day) {
    Reason reason = reason(security, day);
    return Stream.concat(
            Stream.of(reason.rule()),
            Stream.of(reason.figure(), reason.threshold())
                .filter(Objects::nonNull)
                .map(
                    figure ->
                        BigDecimal.valueOf(figure)
                            .round(new MathContext(3))
                            .stripTrailingZeros()
                            .toPlainString()))
        .collect(Collectors.joining(" "));
  }
}
