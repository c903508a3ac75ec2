package org.indexops.calculation.rulebook;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How an index defined by rules chooses and weights its members.
 *
 * @param select null to take all that pass the screens
 */
public record Rulebook(List<Screen> screens, @Nullable Select select, Weighting weight) {
  /** Every candidate, by its float capitalisation. */
  public static final Rulebook DEFAULT = new Rulebook(List.of(), null, Weighting.FLOAT_CAP);

  public Rulebook {
    screens = List.copyOf(screens);
  }

  /** Each field that it reads, once. */
  public List<Field> fields() {
    Set<Field> fields = new LinkedHashSet<>();
    screens.forEach(screen -> fields.add(screen.field()));
    if (select != null) {
      fields.add(select.rankBy());
      select.atMost().forEach(limit -> fields.add(limit.field()));
    }
    if (weight.by() instanceof Weighting.ByField by) {
      fields.add(by.field());
    }
    Field tilt = weight.tilt();
    if (tilt != null) {
      fields.add(tilt);
    }
    weight.groupCaps().forEach(cap -> fields.add(cap.field()));
    return List.copyOf(fields);
  }
}
