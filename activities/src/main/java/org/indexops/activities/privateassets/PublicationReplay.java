package org.indexops.activities.privateassets;

import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.indexops.db.privateassets.PublicationStore;

/** Calculates publications again, each from its own batch and the publications before it. */
public final class PublicationReplay {
  private final FamilyView context;
  private final Submissions submissions = new Submissions();

  public PublicationReplay(FamilyView context) {
    this.context = context;
  }

  public QuarterResult of(PublicationStore.Version version) {
    EarlierPublications earlier =
        new EarlierPublications(context.stores(), version.quarter(), submissions);
    return QuarterResult.calculate(
        context.asOf(version.batch()).facts().family().root(),
        submissions
            .asOf(context.sql(), version.batch())
            .known(version.quarter(), version.dataAsOf()),
        earlier.last().orElse(null),
        version.frozen(),
        earlier.vintages());
  }
}
