package org.indexops.ops.engine;

import java.time.Duration;
import java.util.List;
import org.indexops.activities.decision.DecisionContext;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.decision.TypedArguments;
import org.indexops.activities.family.Families;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.notice.Announcer;
import org.indexops.activities.registry.DecisionTypes;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calendars.market.CalendarException;
import org.indexops.db.notice.NoticeStore;
import org.indexops.db.schedule.FamilyLocks;
import org.indexops.intake.BadInputException;
import org.indexops.templates.BrokenTemplateException;
import org.indexops.workflows.decision.Instruction;
import org.jooq.DSLContext;

/**
 * Makes a decision and takes it back, to see what clients would be sent at once. Nothing is kept or
 * delivered.
 */
public record DecisionTrial(Engine engine) {
  private static final Duration LOCK_WAIT = Duration.ofSeconds(5);

  /** Throws {@link Refusal} if the decision would be refused. */
  public List<NoticeStore.Issued> notices(Operations.Order order) {
    DecisionType<?> verb = DecisionTypes.named(order.verb());
    verb.parse(order.arguments());
    return engine
        .database()
        .transaction(
            sql -> {
              Refusal.unless(
                  new FamilyLocks(sql).tryLockEveryFamily(LOCK_WAIT),
                  "A load or a step is running. Try again in a moment.");
              NoticeStore notices = new NoticeStore(sql);
              long last = notices.lastId();
              sql.savepoint("trial").execute();
              make(sql, verb, order);
              List<NoticeStore.Issued> issued = notices.after(last);
              sql.rollback().toSavepoint("trial").execute();
              return issued;
            });
  }

  /** Answers its outcome. */
  private <R extends Record> String make(
      DSLContext sql, DecisionType<R> verb, Operations.Order order) {
    Families families = engine.families();
    String index = order.arguments().get("index");
    String family = index == null ? null : families.holding(sql, index.strip()).id().value();
    Announcer announcer = new Announcer(engine.configuration().notices());
    Instruction instruction =
        new Instruction(
            order.id(),
            order.verb(),
            family,
            order.actor(),
            order.reason().strip(),
            TypedArguments.write(order.arguments()));
    try {
      return verb.action()
          .apply(
              new DecisionContext(sql, engine.loader(), families, announcer, instruction),
              verb.parse(order.arguments()));
    } catch (BadDataException | BadInputException | CalendarException | BrokenTemplateException e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
  }
}
