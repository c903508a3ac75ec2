package org.indexops.intake;

import java.util.List;

/** The input was refused and nothing was stored: exit code 2. The message lists the faults. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Fault> faults;

  public BadInputException(Fault fault) {
    this(List.of(fault), 1, List.of());
  }

  BadInputException(List<Fault> faults, long count, List<String> warnings) {
    super(describe(faults, count, warnings));
    this.faults = List.copyOf(faults);
  }

  public List<Fault> faults() {
    return faults;
  }

  private static String describe(List<Fault> faults, long count, List<String> warnings) {
    StringBuilder text =
        new StringBuilder("The input has " + count + (count == 1 ? " fault:" : " faults:"));
    faults.forEach(fault -> text.append("\n  ").append(fault));
    if (count > faults.size()) {
      text.append("\n  ... and ").append(count - faults.size()).append(" more");
    }
    // A misspelt file or column is only a warning, but often the cause of the faults.
    warnings.forEach(warning -> text.append("\n  warning: ").append(warning));
    return text.toString();
  }
}
