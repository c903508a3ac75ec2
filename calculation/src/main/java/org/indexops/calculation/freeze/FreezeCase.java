package org.indexops.calculation.freeze;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Thresholds;
import org.indexops.calendars.cycle.Coded;

/** One year's review as far as it has gone, and what may happen next. */
public record FreezeCase(int year, EvidencePack evidence, List<FreezeAct> acts) {

  /** Where a review stands. */
  public enum Stage implements Coded {
    AWAITING_COMMITTEE,
    CONSULTING,
    CONSULTATION_CLOSED,
    STAYS_UNFROZEN,
    FREEZE_DECIDED
  }

  /** Responses are taken through the whole of the closing date. */
  public Stage stage(LocalDate today) {
    if (staysUnfrozen()) {
      return Stage.STAYS_UNFROZEN;
    }
    if (effective().isPresent()) {
      return Stage.FREEZE_DECIDED;
    }
    return closes()
        .map(day -> today.isAfter(day) ? Stage.CONSULTATION_CLOSED : Stage.CONSULTING)
        .orElse(Stage.AWAITING_COMMITTEE);
  }

  public Optional<FreezeAct> act(FreezeAct.Kind kind) {
    return acts.stream().filter(act -> act.kind() == kind).findFirst();
  }

  /** As last amended. */
  public Optional<LocalDate> closes() {
    return acts.stream()
        .filter(act -> act.kind() == FreezeAct.Kind.CONSULT || act.kind() == FreezeAct.Kind.AMEND)
        .reduce((earlier, later) -> later)
        .map(FreezeAct::until);
  }

  public boolean isWithdrawn() {
    return act(FreezeAct.Kind.WITHDRAW).isPresent();
  }

  public boolean staysUnfrozen() {
    return isWithdrawn() || act(FreezeAct.Kind.STAY_UNFROZEN).isPresent();
  }

  public Optional<LocalDate> effective() {
    return act(FreezeAct.Kind.FREEZE).map(FreezeAct::until);
  }

  /** The decision that ends the review. */
  public Optional<FreezeAct> outcome() {
    return act(FreezeAct.Kind.FREEZE)
        .or(() -> act(FreezeAct.Kind.STAY_UNFROZEN))
        .or(() -> act(FreezeAct.Kind.WITHDRAW));
  }

  public List<FreezeAct> responses() {
    return acts.stream().filter(act -> act.kind() == FreezeAct.Kind.RESPOND).toList();
  }

  /** With the default thresholds. */
  public Optional<String> objection(FreezeAct act) {
    return objection(act, Thresholds.DEFAULTS);
  }

  /** Why an act cannot be recorded, if it cannot. */
  public Optional<String> objection(FreezeAct act, Thresholds thresholds) {
    Stage stage = stage(act.date());
    boolean inOrder =
        switch (act.kind()) {
          case STAY_UNFROZEN ->
              stage == Stage.AWAITING_COMMITTEE || stage == Stage.CONSULTATION_CLOSED;
          case CONSULT -> stage == Stage.AWAITING_COMMITTEE;
          case RESPOND -> stage == Stage.CONSULTING;
          case AMEND, WITHDRAW -> stage == Stage.CONSULTING || stage == Stage.CONSULTATION_CLOSED;
          case FREEZE -> stage == Stage.CONSULTATION_CLOSED;
        };
    if (!inOrder) {
      return Optional.of("The %s freeze review %s.".formatted(year, describe(stage)));
    }
    boolean response = act.kind() == FreezeAct.Kind.RESPOND;
    if (act.text().isBlank()) {
      return Optional.of(
          response ? "Give the text of the response." : "Give the committee's reasons.");
    }
    if (response && (act.respondent() == null || act.respondent().isBlank())) {
      return Optional.of("Say who responded.");
    }
    return switch (act.kind()) {
      case CONSULT, AMEND -> objectionToDate(act, "a closing", thresholds);
      case FREEZE -> objectionToDate(act, "an effective", thresholds);
      case RESPOND ->
          responses().stream()
              .filter(
                  given ->
                      Objects.equals(given.respondent(), act.respondent())
                          && given.text().equals(act.text()))
              .findFirst()
              .map(given -> "That response was recorded on %s.".formatted(given.date()));
      case STAY_UNFROZEN, WITHDRAW -> Optional.empty();
    };
  }

  private Optional<String> objectionToDate(FreezeAct act, String which, Thresholds thresholds) {
    LocalDate day = act.until();
    if (day == null || !day.isAfter(act.date())) {
      return Optional.of(
          "Give %s date after today, %s, so that the public hears of it first."
              .formatted(which, act.date()));
    }
    int most = thresholds.days(Parameter.PRIVATE_FREEZE_MOST_DAYS);
    if (day.isAfter(act.date().plusDays(most))) {
      return Optional.of(
          "%s is more than %s days away. Give %s date up to %s."
              .formatted(day, most, which, act.date().plusDays(most)));
    }
    return closes().filter(day::equals).map("The consultation closes on %s already."::formatted);
  }

  private String describe(Stage stage) {
    return switch (stage) {
      case AWAITING_COMMITTEE ->
          "has had no public consultation; the committee must open one first";
      case CONSULTING -> "is in consultation until the end of " + closes().orElseThrow();
      case CONSULTATION_CLOSED -> "closed its consultation on " + closes().orElseThrow();
      case STAYS_UNFROZEN -> "is over: the index stays unfrozen";
      case FREEZE_DECIDED -> "is over: the freeze takes effect on " + effective().orElseThrow();
    };
  }
}
