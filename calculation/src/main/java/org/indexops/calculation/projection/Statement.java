package org.indexops.calculation.projection;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Objects;
import org.indexops.calculation.fif.Fif;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/**
 * What clients are told of one security in one index.
 *
 * @param size given for an addition or a revision at a review
 */
public record Statement(
    IndexId index, SecurityId security, Outcome outcome, @Nullable Quantity size) {
  /** Share counts reached by two routes differ by rounding alone within this. */
  private static final double SAME_SHARES = 1e-9;

  /** {@code NONE}: it is not a constituent then, or a GICS change does not move it. */
  public enum Outcome implements Coded {
    ADD,
    DELETE,
    REVISE,
    STAY,
    NONE
  }

  /** The shares and FIF after the close. */
  public record Quantity(double shares, Fif fif) {
    static Quantity of(Holding holding) {
      return new Quantity(holding.terms().shares(), holding.terms().fif());
    }

    boolean hasShares(double other) {
      return Math.abs(shares - other) <= SAME_SHARES * shares;
    }
  }

  record Subject(IndexId index, SecurityId security) {
    static final Comparator<Subject> ORDER =
        Comparator.comparing(Subject::index).thenComparing(Subject::security);

    Statement none() {
      return new Statement(index, security, Outcome.NONE, null);
    }
  }

  Subject subject() {
    return new Subject(index, security);
  }

  boolean agreesWith(Statement other) {
    return outcome == other.outcome
        && ((size == null || other.size == null)
            ? Objects.equals(size, other.size)
            : size.hasShares(other.size.shares()) && size.fif().equals(other.size.fif()));
  }

  /** Whether a client who read this expects the change. */
  boolean foretells(Change change) {
    return switch (change.kind()) {
      case ADD -> outcome == Outcome.ADD;
      case DELETE -> outcome == Outcome.DELETE;
      case SHARES ->
          outcome == Outcome.REVISE
              && size != null
              && size.hasShares(requireNonNull(change.after()));
      case FIF ->
          outcome == Outcome.REVISE
              && size != null
              && size.fif().value().doubleValue() == requireNonNull(change.after());
    };
  }
}
