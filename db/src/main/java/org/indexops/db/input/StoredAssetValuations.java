package org.indexops.db.input;

import java.time.YearMonth;
import org.indexops.calculation.privateassets.asset.AssetId;
import org.indexops.calculation.privateassets.asset.AssetValuation;
import org.indexops.calculation.privateassets.asset.Flows;
import org.indexops.db.jooq.tables.records.PrivateValuationRecord;

final class StoredAssetValuations {
  private StoredAssetValuations() {}

  static PrivateValuationRecord toRecord(long batch, String file, int line, AssetValuation row) {
    Flows flows = row.flows();
    return new PrivateValuationRecord(
        batch,
        file,
        line,
        row.asset().value(),
        row.month().atEndOfMonth(),
        row.received(),
        row.receivedOn() != null,
        row.equity(),
        flows.invested(),
        flows.returned(),
        flows.distributions(),
        Nullables.map(flows.part(), Flows.PartTransaction::date),
        Nullables.map(flows.part(), Flows.PartTransaction::purchased),
        Nullables.map(flows.part(), Flows.PartTransaction::sold),
        row.enterpriseValue(),
        row.grossDebt(),
        row.revalued());
  }

  static AssetValuation fromRecord(PrivateValuationRecord stored) {
    return new AssetValuation(
        new AssetId(stored.getAssetId()),
        YearMonth.from(stored.getPeriodEnd()),
        stored.getEquityValue(),
        new Flows(
            stored.getCapitalInvested(),
            stored.getCapitalReturned(),
            stored.getDistributions(),
            Nullables.map(
                stored.getPartTransactionOn(),
                day ->
                    new Flows.PartTransaction(
                        day, stored.getPartPurchase(), stored.getPartSale()))),
        stored.getEnterpriseValue(),
        stored.getGrossDebt(),
        stored.getRevalued(),
        stored.getReceiptStated() ? stored.getReceived() : null);
  }
}
