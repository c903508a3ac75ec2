package org.indexops.calculation.security;

import java.util.List;

/**
 * A fraction of a currency in which some markets quote.
 *
 * @param code the one under which it is stored and published
 * @param spellings what vendors also write, letter for letter
 */
record MinorUnit(String code, String major, int perMajor, List<String> spellings) {
  static final List<MinorUnit> ALL =
      List.of(
          new MinorUnit("GBX", "GBP", 100, List.of("GBp", "GBx")),
          new MinorUnit("ZAC", "ZAR", 100, List.of("ZAc", "ZAr")),
          new MinorUnit("ILA", "ILS", 100, List.of("ILa", "ILs")),
          new MinorUnit("KWF", "KWD", 1000, List.of("KWf", "KWd")),
          new MinorUnit("USC", "USD", 100, List.of("USc", "USX")),
          cents("EUR"),
          cents("AUD"),
          cents("CAD"),
          cents("CHF"),
          cents("HKD"),
          cents("NZD"),
          cents("SGD"));

  private static MinorUnit cents(String major) {
    String area = major.substring(0, 2);
    return new MinorUnit(area + "C", major, 100, List.of(area + "c"));
  }
}
