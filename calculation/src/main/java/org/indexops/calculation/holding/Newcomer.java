package org.indexops.calculation.holding;

import java.time.LocalDate;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/**
 * A company that an event may bring into an index.
 *
 * @param firstClose the first close, from the event's on, at which it had a row and a price
 * @param predecessor the GIMI member whose segment it may inherit
 */
public record Newcomer(
    SecurityId security,
    Origin origin,
    @Nullable LocalDate firstClose,
    @Nullable Predecessor predecessor) {

  /**
   * A member on the eve of the deal that ends its listing. {@code fullCap} is its company's, in US
   * dollars.
   */
  public record Predecessor(Size size, double fullCap) {}

  /** One that inherits nothing. */
  public Newcomer(SecurityId security, Origin origin, @Nullable LocalDate firstClose) {
    this(security, origin, firstClose, null);
  }

  /** A merger makes a new company; an acquirer was listed before its deal. */
  public enum Kind implements Coded {
    SPIN_OFF,
    MERGER,
    ACQUIRER
  }

  /**
   * The event that it comes of.
   *
   * @param source the security that spun it off, or that it took over
   * @param event such as {@code spin-off E2}
   * @param cappingFactor the source's; empty if the source was no constituent
   */
  public record Origin(
      Kind kind,
      SecurityId source,
      String event,
      LocalDate close,
      @Nullable LocalDate announced,
      @Nullable Double cappingFactor) {
    /** Starts a reason: {@code Spun off from A (spin-off E2),}. */
    public String describe() {
      String relation =
          switch (kind) {
            case SPIN_OFF -> "Spun off from";
            case MERGER -> "Comes of the merger of";
            case ACQUIRER -> "Acquires";
          };
      return "%s %s (%s),".formatted(relation, source, event);
    }
  }

  public boolean comesOfConstituent() {
    return origin.cappingFactor() != null;
  }

  /** The event's notice cannot have told of an entry at a later close than its own. */
  public Grounds grounds(LocalDate day, Reason reason) {
    return new Grounds(Cause.EVENT, day.equals(origin.close()) ? origin.announced() : day, reason);
  }
}
