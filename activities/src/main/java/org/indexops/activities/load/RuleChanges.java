package org.indexops.activities.load;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.indexops.activities.alert.Alerts;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.DecisionContext;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.decision.UnknownSender;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.notice.Labels;
import org.indexops.calculation.policy.ThresholdRow;
import org.indexops.db.alert.Alert;
import org.indexops.db.input.Batches;
import org.indexops.db.input.HeldLoad;
import org.indexops.db.input.HeldLoadStore;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTables;
import org.indexops.templates.ParametersNotice;
import org.jooq.DSLContext;

/** Rows that would change a live index's rules or members wait for a second person. */
public final class RuleChanges {
  /** The arguments of {@code rules approve} and {@code rules reject}. */
  public record Request(@Arg("The batch in which the rows were loaded.") int batch) {}

  public static final DecisionType<Request> APPROVE =
      new DecisionType<>(
          "rules approve",
          "Puts in force the held rows that someone else loaded. Clients are sent any new thresholds.",
          DecisionType.Role.APPROVER,
          null,
          Request.class,
          RuleChanges::approve);

  public static final DecisionType<Request> REJECT =
      new DecisionType<>(
          "rules reject",
          "Discards the held rows of a load. Whoever loaded them may.",
          DecisionType.Role.APPROVER,
          null,
          Request.class,
          RuleChanges::reject);

  private static final String TERMS = "approve";

  private RuleChanges() {}

  /** Keeps the rows, and says what they wait for. */
  static String hold(DSLContext sql, HeldLoad load, Inputs rows, Instant now) {
    HeldLoadStore store = new HeldLoadStore(sql);
    for (HeldLoad earlier : store.waiting()) {
      if (store.rows(earlier, earlier.batch()).without(rows).size() == 0) {
        store.end(
            earlier,
            new HeldLoad.Ended(
                HeldLoad.Outcome.REPLACED,
                load.loadedBy(),
                "Batch %s has the same rows.".formatted(load.batch()),
                load.batch()));
      }
    }
    store.add(load.batch(), load.loadedBy(), rows);
    String note =
        "Batch %s has rows that are not in force until an approver other than %s approves them: %s. See rules show."
            .formatted(load.batch(), load.loadedBy(), store.contents(load));
    Alerts.raise(sql, new Alert(null, Alert.Kind.NEEDS_DECISION, load.label(), note, now));
    return note;
  }

  public static UnknownSender unknownSender(DSLContext sql, HeldLoad load) {
    return new UnknownSender(sql, load.label(), List.of(load.loadedBy()));
  }

  /** Who may not approve it. */
  public static List<String> barred(DSLContext sql, HeldLoad load) {
    return Stream.concat(
            Stream.of(load.loadedBy()), unknownSender(sql, load).firstApprover(TERMS).stream())
        .toList();
  }

  private static String approve(DecisionContext decision, Request request) {
    HeldLoad load = waiting(decision, request);
    Refusal.unless(
        !load.loadedBy().equalsIgnoreCase(decision.actor()),
        "%s loaded batch %s, so someone else must approve it.",
        decision.actor(),
        load.batch());
    UnknownSender sender = unknownSender(decision.sql(), load);
    sender.requireEnoughApprovers(decision, TERMS);
    long last = end(decision, load, HeldLoad.Outcome.APPROVED);
    List<String> effects =
        new ArrayList<>(decision.loader().release(decision.sql(), load, decision.actor()));
    effects.addAll(announceParameters(decision, load));
    return sender.noted(
        "The rows of batch %s are in force, as batch %s. %s"
            .formatted(load.batch(), last + 1, String.join(" ", effects))
            .strip());
  }

  private static List<String> announceParameters(DecisionContext decision, HeldLoad load) {
    List<ThresholdRow> rows =
        Sourced.rows(
            new HeldLoadStore(decision.sql())
                .rows(load, load.batch())
                .rows(StoredTables.THRESHOLDS));
    List<String> told = new ArrayList<>();
    for (FamilyContext context : decision.families().all(decision.sql())) {
      List<ParametersNotice.Value> values =
          rows.stream()
              .filter(row -> row.index().equals(context.id()))
              .sorted(Comparator.comparing(ThresholdRow::date))
              .map(
                  row ->
                      new ParametersNotice.Value(
                          row.parameter().code(), row.value().toPlainString(), row.date()))
              .toList();
      if (!values.isEmpty()) {
        LocalDate today = context.today();
        decision.announce(
            context,
            "parameters-" + load.batch(),
            today,
            new ParametersNotice(new Labels(context.facts(), today).family(), today, values));
        told.add(
            "Clients of %s have been sent a notice of its parameters.".formatted(context.id()));
      }
    }
    return told;
  }

  private static String reject(DecisionContext decision, Request request) {
    end(decision, waiting(decision, request), HeldLoad.Outcome.REJECTED);
    return "The rows of batch %s that waited are rejected.".formatted(request.batch());
  }

  private static long end(DecisionContext decision, HeldLoad load, HeldLoad.Outcome outcome) {
    long last = new Batches(decision.sql()).latest();
    new HeldLoadStore(decision.sql())
        .end(load, new HeldLoad.Ended(outcome, decision.actor(), decision.reason(), last));
    return last;
  }

  private static HeldLoad waiting(DecisionContext decision, Request request) {
    HeldLoad load =
        new HeldLoadStore(decision.sql())
            .find(request.batch())
            .orElseThrow(
                () ->
                    new Refusal(
                        "Batch %s has no rows that need approval.".formatted(request.batch())));
    HeldLoad.Ended ended = load.ended();
    if (ended != null) {
      throw new Refusal(
          "The rows of batch %s were %s by %s: %s"
              .formatted(load.batch(), ended.outcome().code(), ended.actor(), ended.reason()));
    }
    return load;
  }
}
