package org.indexops.calculation.standard;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.FloatChange;
import org.indexops.calculation.security.Listing;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Candidate;
import org.indexops.calculation.universe.Figures;
import org.indexops.calculation.universe.ShareClasses;

/**
 * Section 2.4.1.3: a member stays with a FIF under the minimum, its own or its company's, if a
 * conversion or merger of share classes took it there.
 */
final class ShareClassExemption {
  private final IndexDay index;
  private final SecurityId member;
  private final List<SecurityId> classes;

  private ShareClassExemption(IndexDay index, Candidate member) {
    this.index = index;
    this.member = member.id();
    classes =
        Stream.concat(
                Stream.of(member.id()), ShareClasses.sharing(index, member, Listing::companyId))
            .toList();
  }

  static boolean covers(IndexDay index, Stock stock) {
    if (!stock.member()) {
      return false;
    }
    ShareClassExemption company = new ShareClassExemption(index, stock.security());
    return company.lastFall().filter(company::changedClassesOn).isPresent();
  }

  /** The day since which the FIF has been under the minimum, if it was ever above. */
  private Optional<LocalDate> lastFall() {
    NavigableSet<LocalDate> days = new TreeSet<>();
    for (SecurityId security : classes) {
      index.facts().securities().history(security).forEach(row -> days.add(row.date()));
      index
          .facts()
          .events()
          .involving(security, LocalDate.MIN, index.day())
          .forEach(event -> days.add(event.close()));
    }
    LocalDate low = null;
    for (LocalDate day : days.headSet(index.day(), true).descendingSet()) {
      Optional<Terms> own = terms(member, day);
      if (own.isEmpty()) {
        break;
      }
      double least = index.limits().of(Parameter.MINIMUM_FIF);
      if (Figures.reaches(own.get().fif().value().doubleValue(), least)
          && Figures.reaches(companyFif(day), least)) {
        return Optional.ofNullable(low);
      }
      low = day;
    }
    return Optional.empty();
  }

  private boolean changedClassesOn(LocalDate day) {
    for (SecurityId security : classes) {
      boolean stated =
          index
              .facts()
              .securities()
              .knownOn(security, day)
              .filter(
                  row ->
                      row.date().equals(day)
                          && row.listing().floatChange() == FloatChange.SHARE_CLASSES)
              .isPresent();
      boolean merged =
          index.facts().events().of(security, LocalDate.MIN, day).stream()
              .anyMatch(
                  event ->
                      event.close().equals(day)
                          && event.shareAcquirer().filter(classes::contains).isPresent());
      if (stated || merged) {
        return true;
      }
    }
    return false;
  }

  /** At today's prices, so that only shares and floats move it. */
  private double companyFif(LocalDate day) {
    double full = 0;
    double floating = 0;
    for (SecurityId security : classes) {
      Optional<Terms> terms = terms(security, day);
      if (terms.isPresent() && index.market().canValue(security)) {
        double price =
            index.market().usdPrice(security)
                * index
                    .market()
                    .shareHistory()
                    .factor(security, day, index.market().quote(security).date());
        full += terms.get().shares() * price;
        floating += terms.get().floatShares() * price;
      }
    }
    return floating / full;
  }

  private Optional<Terms> terms(SecurityId security, LocalDate day) {
    return index
        .facts()
        .securities()
        .knownOn(security, day)
        .filter(row -> !index.facts().events().isDelisted(security, day))
        .map(row -> index.market().shareHistory().forward(security, DatedTerms.of(row), day));
  }
}
