package org.indexops.calculation.event;

import java.math.BigDecimal;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;
import org.jspecify.annotations.Nullable;

/** What an event does. Amounts and prices are in the security's currency. */
public sealed interface EventTerms {
  EventType type();

  record Dividend(double amount) implements EventTerms {
    @Override
    public EventType type() {
      return EventType.DIVIDEND;
    }
  }

  record SpecialDividend(double amount) implements EventTerms {
    @Override
    public EventType type() {
      return EventType.SPECIAL_DIVIDEND;
    }
  }

  /** The new shares replace the old. */
  record Split(ShareRatio ratio) implements EventTerms {
    @Override
    public EventType type() {
      return EventType.SPLIT;
    }
  }

  /** The new shares come on top of the old. */
  record Bonus(ShareRatio ratio) implements EventTerms {
    @Override
    public EventType type() {
      return EventType.BONUS;
    }
  }

  record Rights(ShareRatio ratio, double price) implements EventTerms {
    @Override
    public EventType type() {
      return EventType.RIGHTS;
    }
  }

  record SpinOff(ShareRatio ratio, SecurityId spun) implements EventTerms {
    @Override
    public EventType type() {
      return EventType.SPIN_OFF;
    }
  }

  /** A price, if given, replaces that day's close. */
  record Deletion(@Nullable Double price, boolean bankrupt) implements EventTerms {

    public Deletion(@Nullable Double price) {
      this(price, false);
    }

    /** Standard methodology, section 3.3.1.3. With no price and no close, a token price counts. */
    public static Deletion bankruptcy(@Nullable Double price) {
      return new Deletion(price, true);
    }

    @Override
    public EventType type() {
      return bankrupt ? EventType.BANKRUPTCY : EventType.DELETION;
    }
  }

  /** A free float, if given, is the acquirer's afterwards. */
  record Acquisition(
      @Nullable SecurityId acquirer,
      @Nullable ShareRatio ratio,
      @Nullable Double cash,
      @Nullable BigDecimal freeFloat)
      implements EventTerms {
    @Override
    public EventType type() {
      return EventType.ACQUISITION;
    }
  }

  /** A secondary offering has no new shares, and moves only the free float. */
  record Offering(double newShares, @Nullable BigDecimal freeFloat) implements EventTerms {
    @Override
    public EventType type() {
      return EventType.OFFERING;
    }
  }

  record GicsChange(Gics gics) implements EventTerms {
    @Override
    public EventType type() {
      return EventType.GICS_CHANGE;
    }
  }

  record Ipo() implements EventTerms {
    @Override
    public EventType type() {
      return EventType.IPO;
    }
  }

  /** A lower limit on foreign ownership, which obliges foreign investors to sell. */
  record ForeignLimit(BigDecimal limit) implements EventTerms {
    @Override
    public EventType type() {
      return EventType.FOREIGN_LIMIT;
    }
  }

  record Suspension() implements EventTerms {
    @Override
    public EventType type() {
      return EventType.SUSPENSION;
    }
  }

  record Resumption() implements EventTerms {
    @Override
    public EventType type() {
      return EventType.RESUMPTION;
    }
  }
}
