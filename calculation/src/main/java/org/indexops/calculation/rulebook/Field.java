package org.indexops.calculation.rulebook;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;

/** Something known of a security at a cut-off, by which it is screened, ranked or weighted. */
public sealed interface Field permits StandardField, Field.Attribute {
  /** Its name in {@code indexes.yaml}. */
  String code();

  /** The standard field of that name, or else a column of {@code attributes}. */
  static Field named(String name) {
    String code = spelling(name);
    for (StandardField field : StandardField.values()) {
      if (field.code().equals(code)) {
        return field;
      }
    }
    return new Attribute(code);
  }

  /** In lower case, with one underscore between words: {@code ESG Score} is {@code esg_score}. */
  static String spelling(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "_")
        .replaceAll("^_|_$", "");
  }

  /** A column of the table {@code attributes}, by its {@link #spelling}. */
  record Attribute(String code) implements Field {}

  /**
   * What equal values have in common. Ids are compared as they are written, and all else whatever
   * its letter case. A spreadsheet may write 1 as 1.0.
   */
  default String key(String text) {
    if (this == StandardField.SECURITY_ID || this == StandardField.COMPANY_ID) {
      return text;
    }
    return text.contains(".") && text.matches("-?[0-9]+\\.[0-9]+")
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text.toUpperCase(Locale.ROOT);
  }
}
