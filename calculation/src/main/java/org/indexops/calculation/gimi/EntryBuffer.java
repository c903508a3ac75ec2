package org.indexops.calculation.gimi;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.universe.Figures;

/**
 * A company just above the IMI cutoff enters Small Cap only in place of a member that has fallen
 * under the lower buffer: one for one, largest first (section 3.1.5.1).
 */
record EntryBuffer(MarketUniverse market, Places places) {
  /** {@code sized} are in order of size. */
  List<Sized> apply(List<Sized> sized) {
    double cutoff = places.counts().imi().cutoff();
    double top = cutoff * market.limits().of(Parameter.GIMI_ENTRY_BUFFER);
    List<Company> existing = market.existing().companies();
    Set<String> members =
        existing.stream().filter(Company::isMember).map(Company::id).collect(Collectors.toSet());
    long fallen =
        existing.stream()
            .filter(
                company ->
                    company.isMember()
                        && !Figures.reaches(company.fullCap(), cutoff * places.buffers().lower()))
            .count();
    Predicate<Sized> inBuffer =
        one ->
            one.slot().held() == Size.SMALL
                && !members.contains(one.company().id())
                && !Figures.exceeds(one.company().fullCap(), top);
    Set<String> replacements =
        sized.stream()
            .filter(inBuffer)
            .map(one -> one.company().id())
            .distinct()
            .limit(fallen)
            .collect(Collectors.toSet());
    return sized.stream()
        .map(
            one ->
                inBuffer.test(one)
                    ? decided(one, replacements.contains(one.company().id()), top)
                    : one)
        .toList();
  }

  private static Sized decided(Sized one, boolean enters, double top) {
    Company company = one.company();
    Size size = enters ? Size.SMALL : Size.OUT;
    String text =
        "In %s: full cap %s is within the entry buffer, which ends at %s in %s, and %s"
            .formatted(
                size.title(),
                Figures.usd(company.fullCap()),
                Figures.usd(top),
                company.market(),
                enters
                    ? "it replaces a member that has fallen out"
                    : "there is no member for it to replace");
    return new Sized(
        company,
        one.line(),
        size,
        size,
        GimiRule.ENTRY_BUFFER.because(text, company.fullCap(), top));
  }
}
