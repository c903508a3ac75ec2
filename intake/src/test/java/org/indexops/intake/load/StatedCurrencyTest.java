package org.indexops.intake.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.market.DatedValues;
import org.indexops.calculation.market.Quote;
import org.indexops.calculation.market.Trading;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.evidence.InputLine;
import org.indexops.db.evidence.QuoteSources;
import org.indexops.db.input.PriceStore;
import org.indexops.db.input.SecurityDay;
import org.indexops.db.input.TradingStore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** L is quoted in pence. A dollar is 0.8 pounds on 1 March, and 0.75 from the 2nd. */
class StatedCurrencyTest extends LoadFixture {
  private static final SecurityId L = new SecurityId("L");
  private static final String MASTER =
      "date,security_id,name,country,currency,gics,shares\n2021-03-01,L,L,GB,GBp,55101010,5\n";
  private static final String CLOSES = "date,security_id,close,currency\n";
  private static final String STATED =
      "event_id,security_id,type,date,new_shares,old_shares,amount,price,other_security_id,currency\n";

  @BeforeEach
  void listInLondon() {
    write("securities_l.csv", MASTER);
    write("fx.csv", "date,currency,per_usd\n2021-03-01,GBP,0.8\n2021-03-02,GBp,75\n");
    write(
        "prices_l.csv",
        CLOSES
            + "2021-03-01,L,8,GBP\n2021-03-02,L,11,USD\n2021-03-03,L,830,\n2021-03-04,L,840,GBX\n");
  }

  private static LocalDate march(int day) {
    return LocalDate.of(2021, 3, day);
  }

  private static List<Double> values(DatedValues closes) {
    return IntStream.range(0, closes.size()).mapToObj(closes::value).toList();
  }

  private List<Double> closes(long batch) {
    return values(new PriceStore(database.reader()).window(batch, march(1), march(31)).of(L));
  }

  @Test
  void everyReaderOfPricesSeesTheSecuritysCurrency() {
    assertThat(load().warnings()).isEmpty();

    assertThat(closes(1)).containsExactly(800.0, 825.0, 830.0, 840.0);
    assertThat(
            values(
                new TradingStore(database.reader())
                    .read(1, new Trading.Window(march(2), march(3)))
                    .of(L)
                    .closes()))
        .containsExactly(825.0, 830.0);
    assertThat(
            new PriceStore(database.reader())
                .lastCloses(1, List.of(new SecurityDay(L, march(2))))
                .values())
        .extracting(close -> close.price())
        .containsExactly(825.0);
    assertThat(
            new QuoteSources(database.reader(), 1)
                .prices(Map.of(L, new Quote(825, CurrencyCode.PENCE, march(2)))))
        .containsValue(new InputLine(1, "prices_l.csv", 3));
  }

  @Test
  void aCorrectedRateCurrencyOrUnitConvertsAfresh() {
    write("events.csv", STATED + "D,L,dividend,2021-03-10,,,0.2,,,USD\n");
    load();
    write("fx_more.csv", "date,currency,per_usd\n2021-03-02,GBP,0.7\n2021-03-10,GBP,0.6\n");
    load();
    write("securities_l.csv", MASTER.replace("GBp", "GBP"));
    write("prices_fix.csv", CLOSES + "2021-03-03,L,830,GBp\n");
    load();

    assertThat(closes(1)).containsExactly(800.0, 825.0, 830.0, 840.0);
    assertThat(closes(2)).containsExactly(800.0, 770.0, 830.0, 840.0);
    assertThat(closes(3)).containsExactly(8.0, 7.7, 8.3, 8.4);
    assertThat(Stream.of(1, 2, 3).map(batch -> stored(batch).events().get(0).terms()))
        .containsExactly(
            new EventTerms.Dividend(15),
            new EventTerms.Dividend(12),
            new EventTerms.Dividend(0.12));
  }

  @Test
  void everyAmountAndPriceOfAnEventIsConverted() {
    write(
        "events.csv",
        STATED
            + """
        a,L,special_dividend,2021-03-02,,,0.29,,,GBP
        b,L,rights,2021-03-03,1,4,,8,,USD
        c,L,deletion,2021-03-04,,,,1000,,USc
        d,NA,acquisition,2021-03-04,,,1500,,L,GBp
        e,007,split,2021-03-04,2,1,,,,JPY
        """);
    load();

    assertThat(stored(1).events())
        .extracting(CorporateEvent::terms)
        .containsExactly(
            new EventTerms.SpecialDividend(29),
            new EventTerms.Rights(new ShareRatio(1, 4), 600),
            new EventTerms.Deletion(750.0),
            new EventTerms.Acquisition(L, null, 20.0, null),
            new EventTerms.Split(new ShareRatio(2, 1)));
  }

  @Test
  void theCloseThatDecidedAnEarlierRightsIssueIsConverted() {
    write("events.csv", STATED + "R,L,rights,2021-03-02,1,4,,700,,\n");
    load();

    assertThat(values(new PriceStore(database.reader()).window(1, march(8), march(9)).of(L)))
        .containsExactly(825.0, 840.0);
  }

  @Test
  void aDividendIsHeldAgainstTheCloseInOneUnit() {
    write("events.csv", STATED + "D,L,dividend,2021-03-02,,,11,,,USD\n");
    assertThat(refusal()).singleElement().asString().contains("825 GBX in all", "close, 800");

    write("events.csv", STATED + "D,007,dividend,2021-03-02,,,50,,,USc\n");
    assertThat(load().batch()).isEqualTo(1);
  }

  @Test
  void whatCannotBeConvertedIsRefused() {
    write(
        "events.csv",
        STATED + "D,L,dividend,2021-03-02,,,1,,,EUR\nS,L,spin_off,2021-03-02,1,1,,,NEW,\n");
    write("prices_more.csv", CLOSES + "2021-02-26,L,10,USD\n2021-03-02,NEW,1,GBP\n");

    assertThat(refusal())
        .satisfiesExactly(
            price ->
                assertThat(price)
                    .contains("prices_more.csv, line 2", "GBP rate in fx on or before 2021-02-26"),
            dividend -> assertThat(dividend).contains("events.csv, line 2", "EUR rate"),
            spun ->
                assertThat(spun)
                    .contains("prices_more.csv, line 3", "a row for NEW in securities"));
  }

  @Test
  void aRateThatHasNotComeWithTheExDatesPricesDrawsAWarning() {
    write("events.csv", STATED + "D,007,dividend,2021-03-05,,,15,,,GBp\n");
    assertThat(load().warnings()).isEmpty();

    write("prices_5.csv", CLOSES + "2021-03-05,007,11,USD\n");
    assertThat(load().warnings())
        .singleElement()
        .asString()
        .contains("no GBP rate for 2021-03-05", "that of 2021-03-02");
  }

  @Test
  void onePriceInTwoUnitsIsAConflict() {
    write("prices_more.csv", CLOSES + "2021-03-01,L,8,USD\n");

    assertThat(refusal())
        .singleElement()
        .asString()
        .contains("column currency", "differs from prices_l.csv, line 2");
  }

  @Test
  void aColumnOfRatesInPenceIsNotReadAsPounds() {
    write("feeds.yaml", "feeds:\n- {table: fx, rates_per: USD}\n");
    write("fx.csv", "date,GBp\n2021-03-01,80\n");

    assertThat(refusal()).singleElement().asString().contains("GBp marks a minor unit");
  }
}
