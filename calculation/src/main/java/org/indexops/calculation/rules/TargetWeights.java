package org.indexops.calculation.rules;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.IndexBook;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.security.SecurityId;

/** Makes an index hold given weights, through its members' capping factors. */
public final class TargetWeights {
  private TargetWeights() {}

  /**
   * The weights hold exactly after this close. Together the members keep the value of their float
   * caps, so weights by float cap have factors of 1.
   *
   * @param weights of members, positive and on any scale. One with no free float can have none
   */
  public static void hold(IndexDay index, Map<SecurityId, Double> weights) {
    IndexBook book = index.book();
    Valuation market = index.market().holding(book::holds);
    List<Holding> members =
        book.members().stream().filter(member -> weights.containsKey(member.security())).toList();
    double[] caps =
        members.stream().mapToDouble(member -> floatCap(index, member, market)).toArray();
    double[] targets =
        members.stream()
            .mapToDouble(member -> requireNonNull(weights.get(member.security())))
            .toArray();
    double scale = Arrays.stream(caps).sum() / Arrays.stream(targets).sum();
    for (int i = 0; i < caps.length; i++) {
      Holding member = members.get(i);
      double factor = targets[i] * scale / caps[i];
      book.place(
          new Holding(
              member.security(), member.terms(), Math.abs(factor - 1) < 1e-14 ? 1 : factor));
    }
  }

  private static double floatCap(IndexDay index, Holding member, Valuation market) {
    double cap = member.terms().floatShares() * market.usdPrice(member.security());
    if (cap <= 0) {
      throw new BadDataException(
          "%s cannot give %s a weight on %s, since its FIF or its price is 0. Correct that, or leave it out."
              .formatted(index.id(), member.security(), index.day()));
    }
    return cap;
  }
}
