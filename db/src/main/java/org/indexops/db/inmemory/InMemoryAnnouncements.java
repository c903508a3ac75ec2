package org.indexops.db.inmemory;

import java.util.List;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.projection.Announced;
import org.indexops.calculation.projection.Statement;
import org.indexops.calculation.schedule.Step;
import org.indexops.db.NoDatabase;
import org.indexops.db.notice.AnnouncementStore;

/** What the notices would have said, which dates each change. */
public final class InMemoryAnnouncements extends AnnouncementStore {
  private record Said(Issue issue, List<Statement> statements) {}

  private final List<Said> notices;

  public InMemoryAnnouncements(InMemoryTables tables, IndexId family) {
    super(NoDatabase.SQL, family);
    notices = tables.create();
  }

  @Override
  public void add(Issue issue, List<Statement> statements) {
    notices.add(new Said(issue, statements));
  }

  @Override
  public List<Issue> issues(Step.CycleKey cycle) {
    return of(cycle).map(Said::issue).toList();
  }

  @Override
  public List<Announced.Told> told(Step.CycleKey cycle) {
    return of(cycle)
        .flatMap(
            said ->
                said.statements().stream()
                    .map(statement -> new Announced.Told(said.issue().day(), statement)))
        .toList();
  }

  private Stream<Said> of(Step.CycleKey cycle) {
    return notices.stream().filter(said -> said.issue().cycle().equals(cycle));
  }
}
