package org.indexops.intake.check;

import java.math.BigDecimal;
import java.util.Objects;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.input.Sourced;
import org.indexops.intake.Fault;
import org.indexops.intake.Faults;
import org.indexops.intake.InputWarning;
import org.jspecify.annotations.Nullable;

/** Reports against the row at fault, which may come from a batch before the one being loaded. */
public record Findings(Faults faults, long batch) {
  void fault(Sourced<?> at, String column, @Nullable Object value, String expected) {
    faults.add(finding(at, column, value, expected));
  }

  void warn(Sourced<?> at, String column, @Nullable Object value, String message) {
    faults.warn(finding(at, column, value, message));
  }

  /** For {@code identity}, see {@link InputWarning}. */
  void warn(InputWarning.Kind kind, Object subject, String identity, Fault finding) {
    faults.warn(kind, subject.toString(), finding, identity);
  }

  /** About a security's prices, which may come from several files. */
  void warnOfPrices(InputWarning.Kind kind, SecurityId security, String message) {
    faults.warn(InputWarning.about(kind, security, Fault.inFile("prices", message)));
  }

  String place(Sourced<?> at) {
    return file(at) + ", line " + at.line();
  }

  Fault finding(Sourced<?> at, String column, @Nullable Object value, String text) {
    return new Fault(
        file(at),
        at.line(),
        column,
        value instanceof Double number ? plain(number) : Objects.toString(value, ""),
        text);
  }

  static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  private String file(Sourced<?> at) {
    return at.batch() == batch ? at.file() : at.file() + " as loaded in batch " + at.batch();
  }
}
