package org.indexops.calculation.projection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.security.SecurityId;

/** All that clients have been told of one review, or of one month's GICS changes. */
public final class Announced {
  /** A statement, and the day of the notice that made it. */
  public record Told(LocalDate day, Statement statement) {}

  /** One line of an amendment. */
  public record Amended(Statement was, Statement now) {}

  private final Map<Statement.Subject, List<Told>> bySubject = new HashMap<>();

  /** Oldest first. A later statement about a security in an index replaces the earlier. */
  public Announced(List<Told> told) {
    for (Told one : told) {
      bySubject.computeIfAbsent(one.statement().subject(), any -> new ArrayList<>()).add(one);
    }
  }

  /** What stands, with every amendment. */
  public List<Statement> statements() {
    return bySubject.keySet().stream()
        .map(this::latest)
        .filter(statement -> statement.outcome() != Statement.Outcome.NONE)
        .toList();
  }

  /**
   * Where a projection departs from what stands, in order of index and security.
   *
   * @param pending false for a security whose part is implemented, or is for another close
   */
  public List<Amended> amendments(List<Statement> projected, Predicate<SecurityId> pending) {
    Map<Statement.Subject, Statement> now = new HashMap<>();
    bySubject.keySet().forEach(subject -> now.put(subject, subject.none()));
    projected.forEach(statement -> now.put(statement.subject(), statement));
    return now.values().stream()
        .map(statement -> new Amended(latest(statement.subject()), statement))
        .filter(line -> !line.was().agreesWith(line.now()) && pending.test(line.now().security()))
        .sorted(Comparator.comparing(line -> line.now().subject(), Statement.Subject.ORDER))
        .toList();
  }

  /** The day since which clients have expected a change. Empty if they do not. */
  public Optional<LocalDate> dayOf(Change change) {
    LocalDate since = null;
    for (Told told :
        bySubject.getOrDefault(
            new Statement.Subject(change.index(), change.security()), List.of())) {
      if (!told.statement().foretells(change)) {
        since = null;
      } else if (since == null) {
        since = told.day();
      }
    }
    return Optional.ofNullable(since);
  }

  /** The day of the first notice that said anything of a security. */
  public Optional<LocalDate> firstMention(SecurityId security) {
    return bySubject.entrySet().stream()
        .filter(said -> said.getKey().security().equals(security))
        .map(said -> said.getValue().get(0).day())
        .min(Comparator.naturalOrder());
  }

  private Statement latest(Statement.Subject subject) {
    List<Told> told = bySubject.get(subject);
    return told == null ? subject.none() : told.get(told.size() - 1).statement();
  }
}
