package org.indexops.calculation.sp;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.policy.InfrastructureGroup;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.security.SecurityId;

/** The three clusters, with the parameters for their numbers of stocks and their weights. */
enum Cluster {
  ENERGY(InfrastructureGroup.SP_ENERGY, Parameter.SP_ENERGY_COUNT, Parameter.SP_ENERGY_WEIGHT),
  TRANSPORTATION(
      InfrastructureGroup.SP_TRANSPORTATION,
      Parameter.SP_TRANSPORTATION_COUNT,
      Parameter.SP_TRANSPORTATION_WEIGHT),
  UTILITIES(
      InfrastructureGroup.SP_UTILITIES,
      Parameter.SP_UTILITIES_COUNT,
      Parameter.SP_UTILITIES_WEIGHT);

  final InfrastructureGroup group;
  final Parameter count;
  final Parameter weight;

  Cluster(InfrastructureGroup group, Parameter count, Parameter weight) {
    this.group = group;
    this.count = count;
    this.weight = weight;
  }

  /** By the latest code stated: S&amp;P has no month-end timetable for changes of code. */
  static Optional<Cluster> of(Facts facts, SecurityId security, LocalDate day) {
    return facts
        .classification()
        .stated(security, day)
        .flatMap(
            gics -> facts.data().policy().group(MethodologyId.SP_GLOBAL_INFRASTRUCTURE, gics, day))
        .flatMap(
            group -> Stream.of(values()).filter(cluster -> cluster.group == group).findFirst());
  }

  static int stocksWanted(Limits limits) {
    return Stream.of(values()).mapToInt(cluster -> limits.count(cluster.count)).sum();
  }
}
