package org.indexops.activities.event;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.DecisionContext;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.FamilyTimeline;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.output.Digest;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.input.Batches;
import org.indexops.db.input.EventRow;
import org.indexops.db.input.EventStore;
import org.indexops.db.input.HeldLoadStore;
import org.indexops.intake.BadInputException;
import org.indexops.intake.LoadSummary;
import org.indexops.intake.ScratchFolder;
import org.indexops.intake.check.EventIdCheck;
import org.jspecify.annotations.Nullable;

/**
 * An operator's word on an event. It is loaded as a batch of one row, so it meets every check that
 * a file does.
 */
public final class DeclareEvent {
  static final String EVENT = "The event's id.";

  /** The arguments of {@code event declare}. */
  public record Declared(
      @Arg(
              "The event's id. One that exists is amended: give its security, type and all its terms again.")
          String event,
      @Arg("The security.") SecurityId security,
      @Arg("The kind of event.") EventType type,
      @Arg("The ex-date, or the close of implementation.") @Nullable LocalDate effective,
      @Arg("Default: confirmed if it was, or else expected; undetermined without a date.")
          @Nullable EventStatus status,
      @Arg("The day on which the company makes it public.") @Nullable LocalDate announcedOn,
      @Arg("New shares: in all for an offering, otherwise for the old shares.")
          @Nullable BigDecimal newShares,
      @Arg("The old shares of a ratio.") @Nullable BigDecimal oldShares,
      @Arg("Cash for each share.") @Nullable BigDecimal amount,
      @Arg("The subscription or deletion price.") @Nullable BigDecimal price,
      @Arg("The unit of the amount or price, such as USD or GBp. Default: the security's.")
          @Nullable String currency,
      @Arg("The acquirer, or the company spun off.") @Nullable SecurityId otherSecurity,
      @Arg("The new GICS code.") @Nullable String gics,
      @Arg("The free float afterwards.") @Nullable BigDecimal freeFloat,
      @Arg("The new foreign limit.") @Nullable BigDecimal foreignLimit) {}

  /** The arguments of {@code event confirm}. */
  public record Confirmed(
      @Arg(EVENT) String event, @Arg("Its date, if that is new.") @Nullable LocalDate effective) {}

  /** The arguments of {@code event cancel}. */
  public record Cancelled(@Arg(EVENT) String event) {}

  static final DecisionType<Declared> DECLARE =
      new DecisionType<>(
          "event declare",
          "Declares a corporate event, or amends one.",
          DecisionType.Role.OPERATOR,
          null,
          Declared.class,
          DeclareEvent::declare);
  static final DecisionType<Confirmed> CONFIRM =
      new DecisionType<>(
          "event confirm",
          "Confirms an event, so that its close implements it.",
          DecisionType.Role.OPERATOR,
          null,
          Confirmed.class,
          DeclareEvent::confirm);
  static final DecisionType<Cancelled> CANCEL =
      new DecisionType<>(
          "event cancel",
          "Cancels an event that is not yet implemented.",
          DecisionType.Role.OPERATOR,
          null,
          Cancelled.class,
          DeclareEvent::cancel);

  private DeclareEvent() {}

  private static String declare(DecisionContext decision, Declared event) {
    Optional<EventRow> amended =
        find(decision, event.event())
            .filter(known -> EventIdCheck.corrects(known, event.security(), event.type()));
    EventStatus status =
        event.status() != null ? event.status() : usualStatus(decision, event, amended);
    Refusal.unless(
        event.currency() != null
            || (event.amount() == null && event.price() == null)
            || amended.map(EventRow::currency).isEmpty(),
        "Event %s states its currency. Give --currency again, so that the new figure is not misread.",
        event.event());
    Refusal.unless(
        decision.families().all(decision.sql()).stream()
            .anyMatch(context -> context.facts().securities().ids().contains(event.security())),
        "%s has no row in securities.",
        event.security());
    return store(
        decision,
        event.event(),
        status,
        EventCells.of(event.event(), event.security(), event.type())
            .with("date", event.effective())
            .with("announced_on", event.announcedOn())
            .with("new_shares", event.newShares())
            .with("old_shares", event.oldShares())
            .with("amount", event.amount())
            .with("price", event.price())
            .with("currency", event.currency())
            .with("other_security_id", event.otherSecurity())
            .with("gics", event.gics())
            .with("free_float", event.freeFloat())
            .with("foreign_limit", event.foreignLimit()));
  }

  /** A confirmation carries over to new figures, but not to what may be another event. */
  private static EventStatus usualStatus(
      DecisionContext decision, Declared event, Optional<EventRow> amended) {
    EventRow confirmed =
        amended.filter(known -> known.status() == EventStatus.CONFIRMED).orElse(null);
    if (confirmed == null) {
      return event.effective() == null ? EventStatus.UNDETERMINED : EventStatus.EXPECTED;
    }
    Refusal.unless(
        confirmed.type() == event.type()
            && Objects.equals(confirmed.other(), event.otherSecurity()),
        "Event %s was confirmed with another type or another party. Say with --status whether it still is.",
        event.event());
    LocalDate day = requireNonNull(confirmed.date());
    Refusal.unless(
        day.equals(event.effective())
            || decision.families().all(decision.sql()).stream()
                .noneMatch(context -> context.hasCloses() && !day.isAfter(context.lastClosed())),
        "Event %s was implemented on %s. Give another event a new id. To correct this one's date, add --status.",
        event.event(),
        day);
    return event.effective() == null ? EventStatus.UNDETERMINED : EventStatus.CONFIRMED;
  }

  private static String confirm(DecisionContext decision, Confirmed request) {
    requireUnpublished(
        decision,
        request.effective() != null
            ? request.effective()
            : standing(decision, request.event()).date());
    return store(
        decision,
        request.event(),
        EventStatus.CONFIRMED,
        EventCells.of(standing(decision, request.event())).with("date", request.effective()));
  }

  private static String cancel(DecisionContext decision, Cancelled request) {
    EventRow row = standing(decision, request.event());
    if (row.status() == EventStatus.CONFIRMED) {
      requireUnpublished(decision, row.date());
    }
    // Only an undetermined event may lack a date.
    LocalDate date =
        Objects.requireNonNullElse(row.date(), LocalDate.ofInstant(decision.now(), ZoneOffset.UTC));
    return store(
        decision, request.event(), EventStatus.CANCELLED, EventCells.of(row).with("date", date));
  }

  /** Changing the past takes the whole event, stated again, and opens a correction. */
  private static void requireUnpublished(DecisionContext decision, @Nullable LocalDate day) {
    for (FamilyTimeline context : decision.families().all(decision.sql())) {
      Refusal.unless(
          day == null || !context.hasCloses() || day.isAfter(context.lastClosed()),
          "%s is published up to %s. Give a later date, or declare the event again to open a correction.",
          context.id(),
          context.lastClosed());
    }
  }

  private static EventRow standing(DecisionContext decision, String id) {
    EventRow row =
        find(decision, id).orElseThrow(() -> new Refusal("There is no event %s.".formatted(id)));
    Refusal.unless(
        row.status() != EventStatus.CANCELLED,
        "Event %s is cancelled. To bring it back, declare it again.",
        id);
    return row;
  }

  private static Optional<EventRow> find(DecisionContext decision, String id) {
    return new EventStore(decision.sql(), new Batches(decision.sql()).latest())
        .named(List.of(id)).stream().findFirst();
  }

  private static String store(
      DecisionContext decision, String id, EventStatus status, EventCells cells) {
    // A name of its own, or the load would take the row for a new version of an earlier file.
    String file =
        "events_decision_%s.csv".formatted(Digest.of(decision.instruction().id()).substring(0, 16));
    try (ScratchFolder folder = ScratchFolder.create()) {
      cells.with("status", status).write(folder.path().resolve(file));
      LoadSummary loaded =
          decision
              .loader()
              .load(
                  decision.sql(),
                  folder.path(),
                  decision.instruction().verb(),
                  decision.actor(),
                  line -> {});
      boolean held =
          new HeldLoadStore(decision.sql())
              .waiting().stream().anyMatch(load -> load.batch() == loaded.batch());
      Refusal.unless(
          held || loaded.rowsStored() > 0,
          "Event %s is already %s, on those terms.",
          id,
          status.code());
      return Stream.concat(
              Stream.of(
                  held
                      ? "Event %s states an exit price, so these terms wait for approval."
                          .formatted(id)
                      : "Event %s is %s.".formatted(id, status.code())),
              loaded.warnings().stream().map(warning -> "Warning: " + reworded(warning, file)))
          .collect(Collectors.joining(" "));
    } catch (BadInputException e) {
      throw new Refusal(
          e.faults().stream()
              .map(fault -> reworded(fault.toString(), file))
              .collect(Collectors.joining(". ")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String reworded(String finding, String file) {
    return finding.replace(file + ", line 2, column ", "The event's ").replace(file, "The event");
  }
}
