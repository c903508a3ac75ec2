package org.indexops.calculation.gics;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.indexops.calculation.event.Events;
import org.indexops.calculation.fif.Ownership;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.Listing;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.cycle.GicsSchedule;
import org.indexops.calendars.market.Country;
import org.indexops.calendars.market.TradingCalendars;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class MissingCodesTest {
  private static final SecurityId A = new SecurityId("A");
  private static final Gics UTILITY = new Gics("55101010");

  @Test
  void aFirstCodeWaitsForNoMonthEndAndALaterRowWithoutOneKeepsIt() {
    SecurityMaster rows = new SecurityMaster(List.of(row(1, null), row(3, UTILITY), row(5, null)));
    Classification codes =
        new Classification(
            rows, new Events(List.of()), new GicsSchedule(TradingCalendars.builtIn().us(), 10));

    assertThat(codes.inForce(A, march(2))).isEmpty();
    assertThat(codes.inForce(A, march(3))).hasValue(UTILITY);
    assertThat(codes.inForce(A, march(31).plusMonths(3))).hasValue(UTILITY);
    assertThat(codes.isQuiet(YearMonth.of(2021, 3))).isTrue();
  }

  private static LocalDate march(int day) {
    return LocalDate.of(2021, 3, day);
  }

  private static SecurityRow row(int day, @Nullable Gics code) {
    return new SecurityRow(
        march(day),
        A,
        "A",
        Country.US,
        CurrencyCode.USD,
        code,
        1,
        new Ownership(BigDecimal.ONE, null, null, null, null, null),
        new Listing(null, null, null, null, null, null, null, false, null));
  }
}
