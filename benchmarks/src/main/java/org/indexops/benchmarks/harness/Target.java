package org.indexops.benchmarks.harness;

/** The most that our time may be, as a multiple of another's. */
public record Target(double most) {
  public static final Target NONE = new Target(Double.POSITIVE_INFINITY);

  public static Target timesFaster(double factor) {
    return new Target(1 / factor);
  }

  String verdict(double ratio) {
    return Double.isInfinite(most)
        ? ""
        : "%s: %s".formatted(describe(most), ratio <= most ? "met" : "missed");
  }

  static String describe(double ratio) {
    return ratio < 1
        ? Timings.figure(1 / ratio) + "× faster"
        : Timings.figure(ratio) + "× the time";
  }
}
