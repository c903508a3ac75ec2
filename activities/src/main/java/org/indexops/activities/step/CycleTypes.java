package org.indexops.activities.step;

import java.util.List;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.notice.Announcer;
import org.indexops.calendars.cycle.CycleKind;

/** The kinds of cycle that an engine runs. */
public record CycleTypes(List<CycleType> all) {
  public CycleTypes {
    all = List.copyOf(all);
  }

  /** Call it under the family's lock, after whatever may have made news. History has none. */
  public void announceAtOnce(FamilyContext context, Announcer announcer) {
    if (context.horizon().liveFrom().isPresent()) {
      all.forEach(cycleType -> cycleType.announceAtOnce(context, announcer));
    }
  }

  CycleType of(CycleKind kind) {
    return all.stream().filter(cycleType -> cycleType.kind() == kind).findFirst().orElseThrow();
  }
}
