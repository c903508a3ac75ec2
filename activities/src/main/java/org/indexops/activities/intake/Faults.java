package org.indexops.activities.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Collects faults and warnings. It keeps the first of each, up to a limit, and counts the rest. */
public final class Faults {
  public static final int DEFAULT_LIMIT = 100;

  private final int limit;
  private final List<Fault> faults = new ArrayList<>();
  private final List<Fault> warnings = new ArrayList<>();
  private long faultCount;
  private long warningCount;
  private boolean confidential;

  public Faults() {
    this(DEFAULT_LIMIT);
  }

  public Faults(int limit) {
    this.limit = limit;
  }

  /**
   * While the reading runs, no warning quotes a cell and no fault quotes a whole row: warnings go
   * into the audit trail, and a row holds sound values too.
   */
  <T> T confidentially(Supplier<T> reading) {
    confidential = true;
    try {
      return reading.get();
    } finally {
      confidential = false;
    }
  }

  private static Fault unquoted(Fault fault) {
    return new Fault(fault.file(), fault.line(), fault.column(), null, fault.expected());
  }

  public void add(Fault fault) {
    if (faultCount++ < limit) {
      faults.add(confidential && fault.column() == null ? unquoted(fault) : fault);
    }
  }

  public void warn(Fault warning) {
    if (warningCount++ < limit) {
      warnings.add(confidential ? unquoted(warning) : warning);
    }
  }

  void addAll(Faults other) {
    other.faults.forEach(this::add);
    other.warnings.forEach(this::warn);
    faultCount += other.faultCount - other.faults.size();
    warningCount += other.warningCount - other.warnings.size();
  }

  /** Whether there is no fault. Warnings do not count. */
  public boolean isEmpty() {
    return faultCount == 0;
  }

  /** All faults, kept or not. */
  public long count() {
    return faultCount;
  }

  public List<Fault> faults() {
    return List.copyOf(faults);
  }

  /** One line for each warning kept, then one that counts the rest. */
  public List<String> warnings() {
    List<String> lines = new ArrayList<>(warnings.stream().map(Fault::toString).toList());
    if (warningCount > limit) {
      lines.add("... and " + (warningCount - limit) + " more warnings");
    }
    return List.copyOf(lines);
  }

  /** Throws {@link BadInputException} if there is a fault. */
  public void throwIfAny() {
    if (!isEmpty()) {
      throw new BadInputException(faults, faultCount, warnings());
    }
  }
}
