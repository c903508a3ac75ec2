package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.PRIVATE_ASSET;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.privateassets.asset.AssetId;
import org.indexops.calculation.privateassets.asset.AssetSector;
import org.indexops.calculation.privateassets.asset.Deal;
import org.indexops.calculation.privateassets.asset.Dimension;
import org.indexops.calculation.privateassets.asset.PortfolioId;
import org.indexops.calculation.privateassets.asset.PrivateAsset;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.jooq.tables.records.PrivateAssetRecord;
import org.jooq.Field;

final class StoredPrivateAssets {
  private StoredPrivateAssets() {}

  static PrivateAssetRecord toRecord(long batch, String file, int line, PrivateAsset row) {
    PrivateAssetRecord stored = new PrivateAssetRecord();
    stored.setBatchId(batch);
    stored.setFile(file);
    stored.setLine(line);
    stored.setAssetId(row.id().value());
    stored.setPortfolioId(row.portfolio().value());
    stored.setName(row.name());
    stored.setSector(row.sector().code());
    row.classes().forEach((dimension, label) -> stored.set(column(dimension), label));
    stored.setCurrency(row.currency().code());
    stored.setOwnershipShare(row.ownershipShare());
    stored.setPurchasedOn(Nullables.map(row.purchase(), Deal::date));
    stored.setPurchasePrice(Nullables.map(row.purchase(), Deal::price));
    stored.setSoldOn(Nullables.map(row.sale(), Deal::date));
    stored.setSalePrice(Nullables.map(row.sale(), Deal::price));
    stored.setWithdrawnOn(row.withdrawnOn());
    return stored;
  }

  static PrivateAsset fromRecord(PrivateAssetRecord stored) {
    return new PrivateAsset(
        new AssetId(stored.getAssetId()),
        new PortfolioId(stored.getPortfolioId()),
        stored.getName(),
        Coded.parse(AssetSector.class, stored.getSector()),
        Stream.of(Dimension.values())
            .filter(dimension -> stored.get(column(dimension)) != null)
            .collect(
                Collectors.toMap(
                    dimension -> dimension, dimension -> stored.get(column(dimension)))),
        new CurrencyCode(stored.getCurrency()),
        stored.getOwnershipShare(),
        Nullables.map(stored.getPurchasedOn(), day -> new Deal(day, stored.getPurchasePrice())),
        Nullables.map(stored.getSoldOn(), day -> new Deal(day, stored.getSalePrice())),
        stored.getWithdrawnOn());
  }

  private static Field<String> column(Dimension dimension) {
    return switch (dimension) {
      case REGION -> PRIVATE_ASSET.REGION;
      case REGULATED -> PRIVATE_ASSET.REGULATED;
      case CONTRACTED -> PRIVATE_ASSET.CONTRACTED;
      case STAGE -> PRIVATE_ASSET.STAGE;
      case USE -> PRIVATE_ASSET.USE;
      case STYLE -> PRIVATE_ASSET.STYLE;
    };
  }
}
