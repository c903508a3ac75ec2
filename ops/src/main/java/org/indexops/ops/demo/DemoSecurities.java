package org.indexops.ops.demo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;

/** Invents companies. No name, figure or code here describes a real one. */
final class DemoSecurities {
  /** A market, its currency, about how many of that buy a dollar, and how many companies it has. */
  record Home(String country, String currency, double perUsd, int companies) {}

  /** {@code price} is the first, in its own currency. */
  record Listed(
      String id,
      String name,
      Home home,
      String gics,
      long shares,
      double freeFloat,
      double price) {}

  private record Trade(String gics, String word) {}

  static final List<Home> MARKETS =
      List.of(
          new Home("US", "USD", 1, 70),
          new Home("JP", "JPY", 150, 32),
          new Home("GB", "GBP", 0.79, 26),
          new Home("DE", "EUR", 0.92, 22),
          new Home("FR", "EUR", 0.92, 20),
          new Home("ES", "EUR", 0.92, 14),
          new Home("CA", "CAD", 1.36, 22),
          new Home("AU", "AUD", 1.52, 22),
          new Home("NZ", "NZD", 1.66, 12),
          new Home("BR", "BRL", 5.2, 20),
          new Home("MX", "MXN", 18, 20),
          new Home("ZA", "ZAR", 18.5, 20));

  private static final List<Trade> TRADES =
      List.of(
          new Trade("55101010", "Power"),
          new Trade("20305010", "Airports"),
          new Trade("45103010", "Software"),
          new Trade("10102040", "Pipelines"),
          new Trade("50101020", "Telecom"),
          new Trade("20305020", "Roads"),
          new Trade("40101010", "Bank"),
          new Trade("55104010", "Water"),
          new Trade("20305030", "Ports"),
          new Trade("35202010", "Pharma"),
          new Trade("55102010", "Gas"),
          new Trade("10102040", "Midstream"),
          new Trade("35102020", "Hospitals"),
          new Trade("30202030", "Foods"),
          new Trade("50102010", "Mobile"));

  private static final List<String> FIRST =
      List.of(
          "Ald", "Bram", "Cor", "Dun", "Elm", "Fen", "Gar", "Hal", "Isk", "Jor", "Kel", "Lor",
          "Mar", "Nor", "Orr", "Pen", "Quar", "Ros", "Sel", "Tor");
  private static final List<String> SECOND =
      List.of(
          "avel", "bourne", "cairn", "dene", "essa", "field", "gard", "holt", "ium", "jord", "kirk",
          "lund", "mere", "nova", "ovia");

  private DemoSecurities() {}

  static List<Listed> invent(Random random) {
    List<String> names =
        FIRST.stream()
            .flatMap(first -> SECOND.stream().map(second -> first + second))
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(names, random);
    List<Listed> all = new ArrayList<>();
    for (Home home : MARKETS) {
      for (int number = 1; number <= home.companies(); number++) {
        Trade trade = TRADES.get(all.size() % TRADES.size());
        double dollars = 15 + 70 * random.nextDouble();
        double capital = 6e9 * Math.exp(1.2 * random.nextGaussian());
        all.add(
            new Listed(
                String.format(Locale.ROOT, "%s%03d", home.country(), number),
                names.get(all.size()) + " " + trade.word(),
                home,
                trade.gics(),
                1000 * Math.round(capital / dollars / 1000),
                (35 + random.nextInt(66)) / 100.0,
                dollars * home.perUsd()));
      }
    }
    return all;
  }
}
