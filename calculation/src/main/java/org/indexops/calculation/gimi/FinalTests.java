package org.indexops.calculation.gimi;

import java.util.List;
import java.util.Optional;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.universe.Figures;

/**
 * Edition 2026's tests of each security of a company that has a place (sections 2.3.6, 3.1.6). A
 * member is measured by its float cap before adjustment factors, and a newcomer after them.
 */
record FinalTests(MarketUniverse market, Places places, StandardBar bar) {
  List<Sized> of(Company company) {
    return company.lines().stream().map(line -> of(company, line)).toList();
  }

  /** Why a security may not move into Standard or out of it, whatever its company's size. */
  Optional<Reason> barred(Company company, Line line, Size size) {
    if (line.held().isIn(Segment.STANDARD)) {
      return size == Size.SMALL ? bar.objectionToLeaving(company, line) : Optional.empty();
    }
    return size.isIn(Segment.STANDARD)
        ? bar.objection(company, line, market.screened().sizes())
        : Optional.empty();
  }

  /** A bar on leaving Standard does not keep a security in Large Cap. */
  static Size sizeIfBarred(Line line) {
    return line.held() == Size.LARGE ? Size.MID : line.held();
  }

  /** Why its float cap or FIF is too low for Standard, or for Small Cap. */
  Optional<Reason> objection(Line line, Size size) {
    Limits limits = market.limits();
    Segment segment = size.isIn(Segment.STANDARD) ? Segment.STANDARD : Segment.IMI;
    boolean lowFif = Investability.hasLowFif(line.security(), limits);
    if (lowFif && (segment == Segment.IMI || line.security().fif() == 0)) {
      return Optional.of(
          GimiRule.MINIMUM_FIF.because(
              "A FIF of %s is too low for %s"
                  .formatted(line.security().terms().fif(), size.title()),
              line.security().fif(),
              limits.of(Parameter.MINIMUM_FIF)));
    }
    double least =
        market.range(segment).clamp(places.counts().of(segment).cutoff())
            * limits.of(Parameter.GIMI_FLOAT_SHARE)
            * (line.held().isIn(segment) ? limits.of(Parameter.GIMI_MEMBER_FLOAT_SHARE) : 1)
            * (lowFif ? limits.of(Parameter.GIMI_LOW_FIF_MULTIPLE) : 1);
    return Investability.amount(
        GimiRule.FINAL_FLOAT,
        "For %s%s, float cap"
            .formatted(
                size.title(), lowFif ? " with a FIF of " + line.security().terms().fif() : ""),
        line.isMember() ? line.security().floatCap() : line.floatCap(),
        least);
  }

  /** Tops Standard up from the securities that nothing bars. */
  List<Sized> withContinuity(List<Sized> sized) {
    int least = Continuity.least(market.status(), market.limits());
    return Continuity.topUp(
        sized,
        least,
        market.limits(),
        one -> one.line().floatCap() > 0 && barred(one.company(), one.line(), Size.MID).isEmpty(),
        (text, standard) -> GimiRule.CONTINUITY.because(text, standard, least));
  }

  private Sized of(Company company, Line line) {
    Size size = places.sizeOf(company);
    if (size == Size.OUT) {
      return places.placed(company, line);
    }
    Optional<Reason> barred = barred(company, line, size);
    if (barred.isPresent()) {
      return stays(company, line, barred.get());
    }
    return objection(line, size)
        .map(reason -> failed(company, line, size, reason))
        .orElseGet(() -> places.placed(company, line));
  }

  /**
   * It keeps no claim on the segment that it is barred from, and is judged afresh next time. It is
   * in Small Cap or was bound for it, so only that segment's tests can delete it.
   */
  private Sized stays(Company company, Line line, Reason barred) {
    Size held = sizeIfBarred(line);
    Optional<Reason> objection = held == Size.OUT ? Optional.empty() : objection(line, Size.SMALL);
    return new Sized(
        company, line, held, objection.isEmpty() ? held : Size.OUT, objection.orElse(barred));
  }

  /**
   * A member of a company in Standard's lower buffer goes to Small Cap, unless another of the
   * company's securities passes. The company keeps its place either way.
   */
  private Sized failed(Company company, Line line, Size size, Reason reason) {
    boolean toSmall =
        size.isIn(Segment.STANDARD)
            && line.isMember()
            && !Figures.reaches(company.fullCap(), places.counts().standard().cutoff())
            && company.lines().stream().allMatch(other -> objection(other, size).isPresent())
            && objection(line, Size.SMALL).isEmpty();
    Optional<Reason> barred = toSmall ? barred(company, line, Size.SMALL) : Optional.empty();
    if (barred.isPresent()) {
      return new Sized(company, line, size, size, barred.get());
    }
    return toSmall
        ? new Sized(
            company,
            line,
            size,
            Size.SMALL,
            new Reason(
                reason.rule(),
                reason.text() + "; in Small Cap, as its company is in the lower buffer",
                reason.figure(),
                reason.threshold()))
        : new Sized(company, line, size, Size.OUT, reason);
  }
}
