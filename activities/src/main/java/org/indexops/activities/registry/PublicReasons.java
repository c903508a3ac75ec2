package org.indexops.activities.registry;

import java.util.Map;
import java.util.Optional;
import org.indexops.activities.decision.DecisionType;

/** The decisions whose reason is published word for word. */
public final class PublicReasons {
  private static final String IN_THE_NOTICE = "It is published in the notice of this decision.";

  private static final Map<String, String> WHERE =
      Map.of(
          "review amend",
              "Once the review is approved, it is published in its notice, beside the security.",
          "review set-kind", IN_THE_NOTICE,
          "market amend", IN_THE_NOTICE,
          "market withdraw", IN_THE_NOTICE,
          "freeze consult", IN_THE_NOTICE,
          "freeze amend", IN_THE_NOTICE,
          "freeze withdraw", IN_THE_NOTICE,
          "freeze confirm", IN_THE_NOTICE,
          "freeze decline",
              "If there was a consultation, it is published in the notice of this decision.");

  private PublicReasons() {}

  /** A sentence on where clients will read it. Empty if it goes only into the audit trail. */
  public static Optional<String> where(DecisionType<?> verb) {
    return Optional.ofNullable(WHERE.get(verb.name()));
  }
}
