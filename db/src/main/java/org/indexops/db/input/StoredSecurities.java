package org.indexops.db.input;

import static org.indexops.db.input.Nullables.decimal;

import org.indexops.calculation.fif.Ownership;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.FloatChange;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.Listing;
import org.indexops.calculation.security.Restriction;
import org.indexops.calculation.security.Screening;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.market.Country;
import org.indexops.db.jooq.tables.records.SecurityStateRecord;

final class StoredSecurities {
  private StoredSecurities() {}

  static SecurityStateRecord toRecord(long batch, String file, int line, SecurityRow row) {
    Ownership owners = row.ownership();
    Listing listing = row.listing();
    Screening screening = listing.screening();
    return new SecurityStateRecord(
        batch,
        file,
        line,
        row.id().value(),
        row.date(),
        row.name(),
        row.country().code(),
        row.currency().code(),
        Nullables.map(row.gics(), Gics::code),
        row.shares(),
        owners.freeFloat(),
        owners.foreignLimit(),
        owners.foreignStrategic(),
        owners.foreignRoom(),
        owners.lif(),
        owners.nvdr(),
        listing.companyId(),
        listing.isin(),
        listing.ticker(),
        listing.securityType(),
        Nullables.map(listing.listingCountry(), Country::code),
        listing.listedOn(),
        listing.dif(),
        listing.energyTrader(),
        Nullables.map(listing.floatChange(), FloatChange::code),
        screening.unlistedShares(),
        screening.conversionFactor(),
        screening.restriction().code(),
        screening.files10k(),
        screening.taxedAsPartnership(),
        screening.reincorporated());
  }

  static SecurityRow fromRecord(SecurityStateRecord stored) {
    return new SecurityRow(
        stored.getDay(),
        new SecurityId(stored.getSecurityId()),
        stored.getName(),
        new Country(stored.getCountry()),
        new CurrencyCode(stored.getCurrency()),
        Nullables.map(stored.getGics(), Gics::new),
        stored.getShares(),
        new Ownership(
            stored.getFreeFloat().stripTrailingZeros(),
            decimal(stored.getForeignLimit()),
            decimal(stored.getForeignStrategic()),
            decimal(stored.getForeignRoom()),
            decimal(stored.getLif()),
            decimal(stored.getNvdr())),
        new Listing(
            stored.getCompanyId(),
            stored.getIsin(),
            stored.getTicker(),
            stored.getSecurityType(),
            Nullables.map(stored.getListingCountry(), Country::new),
            stored.getListedOn(),
            decimal(stored.getDif()),
            stored.getEnergyTrader(),
            Nullables.map(stored.getFloatChange(), code -> Coded.parse(FloatChange.class, code)),
            new Screening(
                stored.getUnlistedShares(),
                stored.getConversionFactor(),
                Coded.parse(Restriction.class, stored.getRestriction()),
                stored.getFiles_10k(),
                stored.getTaxedAsPartnership(),
                stored.getReincorporated())));
  }
}
