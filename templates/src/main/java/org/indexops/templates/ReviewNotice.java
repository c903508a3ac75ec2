package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/** The results of a family's review, which take effect as of the close of {@code implement}. */
public record ReviewNotice(
    IndexLabel family,
    YearMonth period,
    LocalDate cutOff,
    LocalDate announce,
    LocalDate implement,
    List<ReviewSection> sections,
    List<SizeMove> migrations,
    boolean light)
    implements Notice {
  /** A migration between GIMI's size segments. */
  public record SizeMove(SecurityLabel security, String from, String to) {}

  /** For a family with no size segments. */
  public ReviewNotice(
      IndexLabel family,
      YearMonth period,
      LocalDate cutOff,
      LocalDate announce,
      LocalDate implement,
      List<ReviewSection> sections) {
    this(family, period, cutOff, announce, implement, sections, List.of());
  }

  /** For any but a light rebalancing that a committee chose. */
  public ReviewNotice(
      IndexLabel family,
      YearMonth period,
      LocalDate cutOff,
      LocalDate announce,
      LocalDate implement,
      List<ReviewSection> sections,
      List<SizeMove> migrations) {
    this(family, period, cutOff, announce, implement, sections, migrations, false);
  }

  public ReviewNotice {
    sections = List.copyOf(sections);
    migrations = SecurityLabel.sorted(migrations, SizeMove::security);
  }

  @Override
  public String template() {
    return "review";
  }
}
