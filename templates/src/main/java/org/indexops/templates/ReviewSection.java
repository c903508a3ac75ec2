package org.indexops.templates;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a review does to one index. The lists may be given in any order.
 *
 * @param proForma every constituent after the review, additions included
 * @param pricedOn the day whose closes give the weights and the turnover
 * @param turnover one-way
 * @param weights indicative, target or drifting: whether prices can still move the pro-forma
 *     weights
 * @param reviewed false for an index on another schedule, which only follows its parent's changes
 */
public record ReviewSection(
    IndexLabel index,
    List<Move> additions,
    List<Move> deletions,
    List<Update> updates,
    List<Weight> proForma,
    LocalDate pricedOn,
    double turnover,
    String weights,
    boolean reviewed) {
  /** For an index under review whose weights move with prices. */
  public ReviewSection(
      IndexLabel index,
      List<Move> additions,
      List<Move> deletions,
      List<Update> updates,
      List<Weight> proForma,
      LocalDate pricedOn,
      double turnover) {
    this(index, additions, deletions, updates, proForma, pricedOn, turnover, "indicative", true);
  }

  /**
   * An addition with its pro-forma weight, or a deletion with its present one; null if unpriced.
   */
  public record Move(SecurityLabel security, @Nullable Double weight, String reason) {}

  /** A change to a continuing constituent's shares, its FIF or both. */
  public record Update(
      SecurityLabel security, double oldShares, double newShares, double oldFif, double newFif) {}

  /** The weight is null for a security that has no price yet, and the target if it has none. */
  public record Weight(SecurityLabel security, @Nullable Double weight, @Nullable Double target) {
    public Weight(SecurityLabel security, @Nullable Double weight) {
      this(security, weight, null);
    }
  }

  /** One country's numbers of constituents, and its pro-forma weight. */
  public record CountryLine(
      CountryLabel country, int before, int added, int deleted, int after, double weight) {}

  public ReviewSection {
    additions = SecurityLabel.sorted(additions, Move::security);
    deletions = SecurityLabel.sorted(deletions, Move::security);
    updates = SecurityLabel.sorted(updates, Update::security);
    proForma =
        SecurityLabel.sorted(proForma, Weight::security).stream()
            .sorted(Comparator.comparingDouble(ReviewSection::weightOrZero).reversed())
            .toList();
  }

  /** Derived from the lists, so that it cannot disagree with them. */
  public List<CountryLine> countries() {
    return Stream.concat(
            proForma.stream().map(Weight::security), deletions.stream().map(Move::security))
        .map(SecurityLabel::country)
        .distinct()
        .sorted(Comparator.comparing(CountryLabel::name))
        .map(this::summarise)
        .toList();
  }

  private CountryLine summarise(CountryLabel country) {
    List<Weight> held =
        proForma.stream().filter(line -> line.security().country().equals(country)).toList();
    int added = count(additions, country);
    int deleted = count(deletions, country);
    double weight = held.stream().mapToDouble(ReviewSection::weightOrZero).sum();
    return new CountryLine(
        country, held.size() - added + deleted, added, deleted, held.size(), weight);
  }

  private static int count(List<Move> moves, CountryLabel country) {
    return (int) moves.stream().filter(move -> move.security().country().equals(country)).count();
  }

  private static double weightOrZero(Weight line) {
    return Objects.requireNonNullElse(line.weight(), 0.0);
  }
}
