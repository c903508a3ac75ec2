package org.indexops.calculation.gimi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.indexops.calculation.Market.AUGUST;
import static org.indexops.calculation.Market.BASE;
import static org.indexops.calculation.Market.MAY;
import static org.indexops.calculation.Market.NOVEMBER;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.indexops.calculation.History;
import org.indexops.calculation.Market;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.FamilyReview;
import org.indexops.calculation.security.FloatChange;
import org.indexops.calculation.security.SecurityId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edition 2026's update thresholds and its factor for foreign room. */
class AdjustedTermsTest extends ScreenedMarket {
  private Market.Stock limited(String room) {
    return market.add("X", 30000).limit("0.4").room(room);
  }

  @ParameterizedTest
  @CsvSource({
    "0.52,  0.5,   fif_threshold 0.02 0.025",
    "0.525, 0.525, fif_threshold 0.025 0.025",
    "0.53,  0.525, fif_threshold 0.03 0.025",
    "0.48,  0.5,   fif_threshold 0.02 0.025"
  })
  void aMembersFifFollowsAMoveOfOneStep(String free, String fif, String why) {
    market.add("X", 30000).free("0.5");
    market.from("2021-04-15", "X").free(free);

    assertThat(fifs("X", BASE, MAY)).isEqualTo("0.5 " + fif);
    assertThat(why("X", MAY)).isEqualTo(why);
  }

  /** 51.2% is held at 0.5. So 53% has moved a step from the factor, though not from the float. */
  @Test
  void theMoveIsMeasuredFromTheRememberedFactorAlsoOutsideTheRoot() {
    market.add("X", 1500).free("0.512");
    market.from("2021-04-15", "X").free("0.52");
    market.from("2021-07-15", "X").free("0.53");

    assertThat(sizes("X", AUGUST)).isEqualTo("SMALL");
    assertThat(fifs("X", BASE, MAY, AUGUST)).isEqualTo("0.5 0.5 0.525");
  }

  @Test
  void aMigrationACorrectionAndANewLimitHaveNoThreshold() {
    market.add("UP", 1500).free("0.5");
    market.from("2021-04-15", "UP").free("0.52").size(9000);
    market.add("WRONG", 30000).free("0.5");
    market.from("2021-04-15", "WRONG").free("0.52").because(FloatChange.CORRECTION);
    market.add("LIMIT", 30000).free("0.5").limit("0.6");
    market.from("2021-04-15", "LIMIT").free("0.52").limit("0.7");

    assertThat(sizes("UP", BASE, MAY)).isEqualTo("SMALL MID");
    assertThat(List.of("UP", "WRONG", "LIMIT"))
        .allSatisfy(id -> assertThat(fifs(id, BASE, MAY)).isEqualTo("0.5 0.525"));
  }

  @Test
  void aSmallOfferingMovesNoFactorAndALargeOneDoes() {
    market.add("SMALL", 30000).free("0.5");
    market.event("2021-04-15", "SMALL", new EventTerms.Offering(0, new BigDecimal("0.52")));
    market.add("LARGE", 30000).free("0.5");
    market.event("2021-04-15", "LARGE", new EventTerms.Offering(0, new BigDecimal("0.6")));
    market.from("2021-04-20", "LARGE").free("0.62");

    assertThat(fifs("SMALL", MAY)).isEqualTo("0.5");
    assertThat(fifs("LARGE", "2021-04-15") + " " + fifs("LARGE", MAY)).isEqualTo("0.6 0.6");
  }

  @ParameterizedTest
  @CsvSource({
    "2000000, 300, 0",
    "2000000, 500, 500",
    "2000000, -400, -400",
    "20000000, 999, 0",
    "20000000, 1000, 1000"
  })
  void sharesFollowAChangeOfEitherSize(double shares, double change, double taken) {
    market.add("X", shares / 1e6).price(1e10 / shares);
    market.from("2021-04-15", "X").size((shares + change) / 1e6);

    assertThat(market.until(MAY).terms(Market.ROOT, "X").shares())
        .isCloseTo(shares + taken, within(1e-3));
  }

  @Test
  void sharesThatStayFollowASplitAndSmallChangesAddUp() {
    market.add("X", 2).price(5000);
    market.event("2021-04-06", "X", new EventTerms.Split(new ShareRatio(2, 1)));
    market.from("2021-04-06", "X").size(4.0006).price(2500);
    market.from("2021-07-15", "X").size(4.0009);

    assertThat(market.until(MAY).terms(Market.ROOT, "X").shares())
        .isCloseTo(4_000_000, within(1e-3));
    assertThat(why("X", MAY)).isEqualTo("shares_threshold 600 800");
    assertThat(market.until(AUGUST).terms(Market.ROOT, "X").shares())
        .isCloseTo(4_000_900, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "1,    1, 1,   0.5,  0.25, 0",
    "0.5,  1, 0.5, 0.5,  0.25, 0",
    "0.25, 1, 0.5, 0.25, 0.25, 0"
  })
  void theTableOfForeignRoom(
      BigDecimal current, BigDecimal a, BigDecimal b, BigDecimal c, BigDecimal d, BigDecimal e) {
    Facts facts = market.until(BASE).facts;
    ForeignRoom table = new ForeignRoom(facts, facts.limits(LocalDate.parse(BASE)));

    assertThat(
            Stream.of(0.25, 0.15, 0.075, 0.0375, 0.0374).map(room -> table.ofMember(current, room)))
        .containsExactly(a, b, c, d, e);
  }

  @ParameterizedTest
  @CsvSource({
    "0.1,  0.2, foreign_room 0.1 0.15",
    "0.05, 0.1, foreign_room 0.05 0.075",
    "0.03, OUT, foreign_room 0.03 0.0375"
  })
  void aMemberWithLittleRoomIsCut(String room, String fif, String why) {
    limited("0.5");
    market.from("2021-04-15", "X").room(room);

    assertThat(fifs("X", BASE, MAY)).isEqualTo("0.4 " + fif);
    assertThat(why("X", MAY)).isEqualTo(why);
  }

  @Test
  void aMemberKeepsItsFactorAtARoomThatHalvesANewcomers() {
    limited("0.5");
    market.from("2021-04-15", "X").room("0.2");
    grows("NEW", 30000, stock -> stock.limit("0.4").room("0.2"));
    grows("TIGHT", 30000, stock -> stock.limit("0.4").room("0.14"));
    market.from("2021-07-15", "NEW").room("0.3");

    assertThat(fifs("X", MAY)).isEqualTo("0.4");
    assertThat(fifs("NEW", MAY, AUGUST)).isEqualTo("0.2 0.4");
    assertThat(why("TIGHT", MAY)).isEqualTo("foreign_room 0.14 0.15");
  }

  /** Its float is 6,000 x 0.4 x 0.5, against half of a cutoff of 2,800. */
  @Test
  void aNewcomersFloatCountsAfterItsFactor() {
    grows("X", 6000, stock -> stock.limit("0.4").room("0.2"));

    assertThat(sizes("X", MAY)).isEqualTo("OUT");
    assertThat(why("X", MAY)).isEqualTo("final_float 1200000000 1400000000");
    assertThat(reason("X", MAY).text()).contains("Foreign room 20% is under 25%");
  }

  @ParameterizedTest
  @CsvSource({"0.1, 0.2 0.2 0.2 0.4", "0.03, OUT OUT OUT 0.4"})
  void aRiseOrAReturnWaitsTwelveMonths(String room, String fifs) {
    limited("0.5");
    market.from("2021-04-15", "X").room(room);
    market.from("2021-06-15", "X").room("0.3");

    assertThat(fifs("X", MAY, NOVEMBER, FEBRUARY_2022, MAY_2022)).isEqualTo(fifs);
    assertThat(why("X", NOVEMBER)).isEqualTo("foreign_room_wait 6 12");
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0.2 0.25 0.5", "1, 0.2 1 1"})
  void aRaisedLimitEndsTheWaitAReviewLaterAndAnAbolishedOneAtOnce(String limit, String fifs) {
    limited("0.5");
    market.from("2021-04-15", "X").room("0.1");
    market.from("2021-06-15", "X").limit(limit).room("0.3");

    assertThat(fifs("X", MAY, AUGUST, NOVEMBER)).isEqualTo(fifs);
  }

  @Test
  void aLightReviewAppliesTheSameRules() {
    market.light("2021-05");
    limited("0.5");
    market.from("2021-04-15", "X").room("0.1");
    market.add("Y", 30000).free("0.5");
    market.from("2021-04-15", "Y").free("0.52");

    assertThat(fifs("X", MAY) + " " + fifs("Y", MAY)).isEqualTo("0.2 0.5");
  }

  @Test
  void aSegmentThatStartsLaterTakesTheTermsInUse() {
    IndexId late =
        market.define(
            "LATE", MethodologyId.MSCI_GIMI, null, Segment.SMALL, "2021-06-15", IndexOptions.NONE);
    market.add("X", 1500).free("0.5").limit("0.9").room("0.5");
    market.from("2021-04-15", "X").free("0.52").room("0.2");

    assertThat(market.until("2021-06-15").fif(late, "X", "2021-06-15")).isEqualTo("0.5");
  }

  @Test
  void anIpoHasAThresholdAtItsFirstReview() {
    market.from("2021-04-06", "X").size(30000).free("0.5");
    market.event("2021-04-06", "X", new EventTerms.Ipo());
    market.from("2021-04-26", "X").free("0.52");

    assertThat(fifs("X", "2021-04-23", MAY)).isEqualTo("0.5 0.5");
  }

  /** Edition 2010 held STEP at 0.55, HALVED at 0.2 and EASED at 0.2, and remembered no factor. */
  @Test
  void aFamilyFromEdition2010RoundsAfreshAndKeepsItsFactorsWithNoWait() {
    SizedMarket old = new SizedMarket() {};
    for (Market both : List.of(old.market, market)) {
      both.add("STEP", 30000).free("0.52");
      both.add("HALVED", 30000).limit("0.4").room("0.2");
      both.add("EASED", 30000).limit("0.4").room("0.2");
      both.add("TIGHTER", 30000).limit("0.4").room("0.3");
      both.from("2021-07-01", "EASED").room("0.3");
      both.from("2021-07-01", "TIGHTER").room("0.2");
    }
    FamilyReview moved =
        new FamilyReview(
            old.market.until("2021-07-30").review().state(),
            market.until("2021-07-30").review().market());

    assertThat(
            moved
                .propose(
                    moved
                        .market()
                        .facts()
                        .timetable()
                        .reviewSchedule()
                        .orElseThrow()
                        .dates(YearMonth.of(2021, 8)))
                .of(Market.ROOT))
        .extracting(decision -> decision.security() + " " + decision.terms().terms().fif())
        .contains("STEP 0.525", "HALVED 0.2", "EASED 0.4", "TIGHTER 0.4");
  }

  @Test
  void anOperatorsAdditionThatListsAfterTheCutOffHasTheEditionsFif() {
    market.from("2021-05-05", "X").size(3000).free("0.57");
    History history = market.until("2021-04-30");
    Amendment add =
        new Amendment(Market.ROOT, new SecurityId("X"), Amendment.Action.ADD, null, "Test");

    assertThat(
            history
                .review()
                .propose(history.proposals.get(0).dates(), List.of(add))
                .of(Market.ROOT, Decision.Verdict.ADD))
        .extracting(decision -> decision.terms().terms().fif().toString())
        .containsExactly("0.575");
  }
}
