package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.COUNTRY_RULE;

import java.math.BigDecimal;
import org.indexops.calculation.policy.CountryRow;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.policy.Region;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.market.Country;
import org.indexops.db.jooq.tables.records.CountryRuleRecord;

final class StoredCountries extends VersionedTable<CountryRow, CountryRuleRecord> {
  StoredCountries() {
    super(COUNTRY_RULE);
  }

  @Override
  CountryRuleRecord toRecord(long batch, String file, int line, CountryRow row) {
    return new CountryRuleRecord(
        batch,
        file,
        line,
        row.country().code(),
        row.date(),
        Nullables.map(row.status(), MarketStatus::code),
        Nullables.map(row.region(), Region::code),
        row.minimumSize(),
        row.transitionSize(),
        row.bySubIndustry(),
        row.domesticSelection(),
        row.inclusion());
  }

  @Override
  CountryRow fromRecord(CountryRuleRecord stored) {
    return new CountryRow(
        stored.getDay(),
        new Country(stored.getCountry()),
        Nullables.map(stored.getStatus(), code -> Coded.parse(MarketStatus.class, code)),
        Nullables.map(stored.getRegion(), code -> Coded.parse(Region.class, code)),
        stored.getMinimumSize(),
        stored.getTransitionSize(),
        stored.getBySubIndustry(),
        stored.getDomesticSelection(),
        Nullables.map(stored.getInclusion(), BigDecimal::stripTrailingZeros));
  }
}
