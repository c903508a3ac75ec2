package org.indexops.calculation.fif;

import java.math.BigDecimal;
import org.indexops.calendars.cycle.Coded;

/**
 * How an index turns a security's ownership into its FIF. A holding keeps its rule, so that an
 * event which moves the free float gives a FIF of the same kind.
 *
 * @param inclusion multiplies the rounded factor: for little foreign room, or a phase of a change
 */
public record FifRule(Basis basis, BigDecimal inclusion) {
  public static final FifRule PLAIN = new FifRule(Basis.FOREIGN, BigDecimal.ONE);

  /** Whose access to the shares counts. */
  public enum Basis implements Coded {
    FOREIGN,
    FOREIGN_WITHOUT_NVDR,
    DOMESTIC,
    UNROUNDED,
    /** Foreigners', by {@link FifSteps}. */
    NEAREST_STEP,
    /** Likewise, for a Thai foreign line. */
    NEAREST_STEP_THAI
  }

  public FifRule {
    inclusion = inclusion.stripTrailingZeros();
  }

  public Fif apply(Ownership owners) {
    Fif whole =
        switch (basis) {
          case FOREIGN -> Fif.of(owners);
          case FOREIGN_WITHOUT_NVDR -> Fif.of(owners.withNvdr(null));
          case DOMESTIC -> Fif.of(Ownership.unrestricted(owners.freeFloat()));
          case UNROUNDED -> new Fif(owners.freeFloat());
          case NEAREST_STEP -> FifSteps.of(owners);
          case NEAREST_STEP_THAI -> FifSteps.ofThaiLine(owners);
        };
    return new Fif(whole.value().multiply(inclusion));
  }
}
