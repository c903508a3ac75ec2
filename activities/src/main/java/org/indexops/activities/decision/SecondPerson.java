package org.indexops.activities.decision;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.output.Digest;
import org.indexops.calendars.market.DayCalendar;
import org.indexops.db.alert.Alert;
import org.indexops.db.decision.JointDecisionStore;
import org.jooq.DSLContext;

/**
 * A decision that acts at once, and by discretion, takes effect only when a second person makes the
 * same. The first one's request lapses at the end of the next business day, or when another is made
 * on its subject.
 */
public final class SecondPerson {
  private SecondPerson() {}

  /** The requests that stand. */
  public static List<JointDecisionStore.Asked> awaited(DSLContext sql, Instant now) {
    LocalDate today = LocalDate.ofInstant(now, ZoneOffset.UTC);
    return new JointDecisionStore(sql)
        .unanswered().stream()
            .filter(asked -> !today.isAfter(lastDay(asked.decision().at())))
            .toList();
  }

  /** Whether a decision that ended so was only the first of two. */
  public static boolean wasAwaitedAfter(String outcome) {
    return outcome.contains("Nothing changes unless someone else")
        || outcome.startsWith("This is the first of two approvals");
  }

  /** On which a request can be agreed to, in UTC. */
  public static LocalDate lastDay(Instant asked) {
    return DayCalendar.BUSINESS_DAYS.next(LocalDate.ofInstant(asked, ZoneOffset.UTC));
  }

  /**
   * Returns only if someone else has asked for the same, and answers a sentence that names them.
   * Call it after every check, and before anything of the decision is stored.
   *
   * @param summary all that the two must agree on, to complete "asks to"
   */
  public static String require(DecisionContext decision, String subject, String summary) {
    return require(decision, subject, summary, summary);
  }

  /** With {@code terms} that say more than the summary does. */
  public static String require(
      DecisionContext decision, String subject, String summary, String terms) {
    Optional<String> first = asker(decision, subject, terms);
    Refusal.unless(
        first.filter(decision.actor()::equalsIgnoreCase).isEmpty(),
        "%s has asked for this already, so someone else must agree.",
        decision.actor());
    String id = decision.instruction().id();
    new JointDecisionStore(decision.sql()).add(subject, id, terms, summary, first.isPresent());
    if (first.isPresent()) {
      return "%s asked for it, and %s agreed.".formatted(first.get(), decision.actor());
    }
    String note =
        "%s asks to %s. Nothing changes unless someone else makes the same decision, %s, by the end of %s (UTC)."
            .formatted(
                decision.actor(), summary, decision.instruction().verb(), lastDay(decision.now()));
    decision
        .context()
        .alert(
            Alert.Kind.NEEDS_DECISION,
            "%s request %s".formatted(subject, Digest.of(id).substring(0, 8)),
            note);
    throw new UnknownSender.AwaitsSecondApprover(note);
  }

  /** Whether someone has asked for just this. */
  public static boolean isAwaited(DecisionContext decision, String subject, String terms) {
    return asker(decision, subject, terms).isPresent();
  }

  private static Optional<String> asker(DecisionContext decision, String subject, String terms) {
    return awaited(decision.sql(), decision.now()).stream()
        .filter(asked -> asked.subject().equals(subject) && asked.terms().equals(terms))
        .map(asked -> asked.decision().actor())
        .findFirst();
  }
}
