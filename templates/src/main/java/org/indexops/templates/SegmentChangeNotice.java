package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/** The securities whose GIMI segment changes between reviews. */
public record SegmentChangeNotice(
    IndexLabel family, YearMonth period, LocalDate announce, List<Move> moves) implements Notice {

  /** It is in {@code segment} as of the close of {@code effective}. */
  public record Move(SecurityLabel security, String segment, LocalDate effective, String reason) {}

  public SegmentChangeNotice {
    moves = List.copyOf(moves);
  }

  @Override
  public String template() {
    return "segment-change";
  }
}
