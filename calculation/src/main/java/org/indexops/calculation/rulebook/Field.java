package org.indexops.calculation.rulebook;

import java.util.Locale;

/** Something known of a security at a cut-off, by which it is screened, ranked or weighted. */
public sealed interface Field permits StandardField, Field.Attribute {
  /** Its name in {@code indexes.yaml}. */
  String code();

  /** The standard field of that name, or else a column of {@code attributes}. */
  static Field named(String name) {
    String code = name.toLowerCase(Locale.ROOT);
    for (StandardField field : StandardField.values()) {
      if (field.code().equals(code)) {
        return field;
      }
    }
    return new Attribute(code);
  }

  /** A column of the table {@code attributes}, in lower case. */
  record Attribute(String code) implements Field {}
}
