package org.indexops.activities.privateassets;

import java.util.List;
import java.util.Optional;
import org.indexops.activities.family.FamilyStores;
import org.indexops.calculation.privateassets.asset.Dataset;
import org.indexops.calculation.privateassets.asset.Quarter;
import org.indexops.calculation.privateassets.publication.DataVintage;
import org.indexops.calculation.privateassets.revision.Edition;
import org.indexops.db.privateassets.PublicationStore;

/** The publications before a quarter, each with its data as it then stood. */
record EarlierPublications(FamilyStores stores, Quarter quarter, Submissions submissions) {
  Optional<Edition> last() {
    return lastVersion().map(last -> new Edition(store().read(last).publication(), data(last)));
  }

  Optional<Dataset> lastData() {
    return lastVersion().map(this::data);
  }

  /** Of the last one that was unfrozen, and each since. They are read one at a time. */
  Iterable<DataVintage> vintages() {
    List<PublicationStore.Version> all = versions();
    int unfrozen = (int) all.stream().filter(version -> !version.frozen()).count();
    List<PublicationStore.Version> sources = all.subList(Math.max(0, unfrozen - 1), all.size());
    return () ->
        sources.stream()
            .map(version -> new DataVintage(data(version), version.frozen()))
            .iterator();
  }

  private Dataset data(PublicationStore.Version version) {
    return submissions
        .asOf(stores.sql(), version.batch())
        .known(version.quarter(), version.dataAsOf());
  }

  private Optional<PublicationStore.Version> lastVersion() {
    return versions().stream().reduce((earlier, later) -> later);
  }

  private List<PublicationStore.Version> versions() {
    return store().released(stores.id()).stream()
        .filter(version -> version.quarter().compareTo(quarter) < 0)
        .toList();
  }

  private PublicationStore store() {
    return stores.publications();
  }
}
