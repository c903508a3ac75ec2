package org.indexops.calculation.holding;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.review.AppliedDecisions;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.jspecify.annotations.Nullable;

/** One index's holdings while a step changes them. It records each change that it makes. */
public final class IndexBook {
  /** Share counts reached by two routes differ by rounding alone within this. */
  private static final double SAME_SHARES = 1e-12;

  private final IndexId index;
  private final LocalDate day;
  private final Holdings opening;
  private final List<Change> changes = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();
  private @Nullable SortedMap<SecurityId, Holding> edited;
  private Memory memory;
  private @Nullable AppliedDecisions applied;

  public IndexBook(IndexId index, LocalDate day, Holdings opening) {
    this.index = index;
    this.day = day;
    this.opening = opening;
    memory = opening.memory();
  }

  public IndexId index() {
    return index;
  }

  public Holdings opening() {
    return opening;
  }

  /** The very object that the book opened with, if nothing has changed. */
  public Holdings closing() {
    return edited == null ? opening : new Holdings(edited, memory);
  }

  /** Whether this step has changed anything, even a capping factor alone. */
  public boolean isEdited() {
    return edited != null;
  }

  public Memory memory() {
    return memory;
  }

  /** In a review's selection, this is what the proposal will have the family remember. */
  public void remember(Memory changed) {
    if (!changed.equals(memory)) {
      editable();
      memory = changed;
    }
  }

  public List<Change> changes() {
    return List.copyOf(changes);
  }

  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  /** A copy, so that the book may be changed while walking it. */
  public List<Holding> members() {
    return List.copyOf(current().values());
  }

  public Optional<Holding> find(SecurityId security) {
    return Optional.ofNullable(current().get(security));
  }

  public boolean holds(SecurityId security) {
    return current().containsKey(security);
  }

  /** Sets a holding without recording a change: for first construction and capping factors. */
  public void place(Holding holding) {
    editable().put(holding.security(), holding);
  }

  public void add(Holding holding, Grounds grounds) {
    if (holds(holding.security())) {
      throw new IllegalStateException("%s already holds %s".formatted(index, holding.security()));
    }
    place(holding);
    changes.add(new Change(index, holding.security(), Change.Kind.ADD, day, grounds, null, null));
  }

  /** Does nothing if the security is not held. */
  public void delete(SecurityId security, Grounds grounds) {
    if (holds(security)) {
      editable().remove(security);
      changes.add(new Change(index, security, Change.Kind.DELETE, day, grounds, null, null));
    }
  }

  /** Gives a member new terms. Does nothing if the security is not held. */
  public void revise(SecurityId security, Terms terms, Grounds grounds) {
    Holding held = current().get(security);
    if (held == null) {
      return;
    }
    Terms old = held.terms();
    boolean sameShares = Math.abs(terms.shares() - old.shares()) <= SAME_SHARES * old.shares();
    if (!sameShares) {
      changes.add(
          new Change(
              index, security, Change.Kind.SHARES, day, grounds, old.shares(), terms.shares()));
    }
    if (!terms.fif().equals(old.fif())) {
      changes.add(
          new Change(
              index,
              security,
              Change.Kind.FIF,
              day,
              grounds,
              old.fif().value().doubleValue(),
              terms.fif().value().doubleValue()));
    }
    Terms revised = sameShares ? terms.withShares(old.shares()) : terms;
    if (!revised.equals(old)) {
      place(new Holding(security, revised, held.cappingFactor()));
    }
  }

  /** Keeps the workings of what this step carried out, for the record. */
  public void record(AppliedDecisions decisions) {
    applied = decisions;
  }

  public Optional<AppliedDecisions> applied() {
    return Optional.ofNullable(applied);
  }

  public void warn(Warning.Kind kind, String text) {
    warnings.add(new Warning(day, kind, index.value(), text));
  }

  private SortedMap<SecurityId, Holding> current() {
    return edited == null ? opening.bySecurity() : edited;
  }

  private SortedMap<SecurityId, Holding> editable() {
    if (edited == null) {
      edited = new TreeMap<>(opening.bySecurity());
    }
    return edited;
  }
}
