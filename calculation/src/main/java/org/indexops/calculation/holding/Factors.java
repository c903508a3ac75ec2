package org.indexops.calculation.holding;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import org.indexops.calculation.security.DatedTerms;
import org.jspecify.annotations.Nullable;

/**
 * What GIMI's edition 2026 remembers of one security's FIF, whichever segments are published.
 *
 * @param inUse null unless it is a member
 * @param room its adjustment factor for foreign room
 * @param roomCut the last cut of that factor, while it holds back a rise or a return
 * @param liquidReviews null unless it has the liquidity factor; then the reviews in a row at which
 *     it has met a newcomer's floors
 * @param alertBoardExit the close at which an alert board last took it out
 */
public record Factors(
    @Nullable InUse inUse,
    BigDecimal room,
    @Nullable RoomCut roomCut,
    @Nullable Integer liquidReviews,
    @Nullable LocalDate alertBoardExit) {
  public static final Factors NONE = new Factors(null, BigDecimal.ONE, null, null, null);

  /**
   * The terms at which a member is held. Their free float gives its domestic factor.
   *
   * @param read the day whose {@code securities} row was last read for them
   */
  public record InUse(DatedTerms terms, LocalDate read) {}

  /**
   * A cut for want of foreign room.
   *
   * @param limit the foreign limit then; 1 if none was stated
   * @param deleted whether it was a cut to nothing, which leaves the factor as it was
   */
  public record RoomCut(YearMonth review, BigDecimal limit, boolean deleted) {
    public RoomCut {
      limit = limit.stripTrailingZeros();
    }
  }

  public Factors {
    room = room.stripTrailingZeros();
  }

  public boolean isIlliquid() {
    return liquidReviews != null;
  }

  public Factors withInUse(@Nullable InUse changed) {
    return new Factors(changed, room, roomCut, liquidReviews, alertBoardExit);
  }

  public Factors withRoom(BigDecimal factor, @Nullable RoomCut cut) {
    return new Factors(inUse, factor, cut, liquidReviews, alertBoardExit);
  }

  public Factors withLiquidReviews(@Nullable Integer changed) {
    return new Factors(inUse, room, roomCut, changed, alertBoardExit);
  }

  public Factors withAlertBoardExit(@Nullable LocalDate changed) {
    return new Factors(inUse, room, roomCut, liquidReviews, changed);
  }

  /** Of a security that is no member, only what bars its return. */
  public Factors outside() {
    return new Factors(
        null,
        BigDecimal.ONE,
        roomCut != null && roomCut.deleted() ? roomCut : null,
        null,
        alertBoardExit);
  }
}
