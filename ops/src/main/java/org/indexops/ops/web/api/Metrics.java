package org.indexops.ops.web.api;

import io.prometheus.metrics.config.EscapingScheme;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshot;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.indexops.db.access.Role;
import org.indexops.db.query.DeliveryQueries;
import org.indexops.ops.engine.Operations;
import org.indexops.ops.web.http.Route;
import org.indexops.reports.status.Status;

/** The status as Prometheus gauges, by family. They name no security and no cycle. */
public final class Metrics {
  private Metrics() {}

  /** Without the gauges of deliveries. */
  public static Route route(Operations operations) {
    return route(operations, List::of);
  }

  public static Route route(
      Operations operations, Supplier<List<DeliveryQueries.Backlog>> deliveries) {
    return Route.file(
        "/metrics",
        Role.VIEWER,
        "Gauges for Prometheus.",
        List.of(),
        PrometheusTextFormatWriter.CONTENT_TYPE,
        request ->
            PrometheusTextFormatWriter.create()
                .write(
                    request.http().outputStream(),
                    of(announced(operations.status()), deliveries.get()),
                    EscapingScheme.UNDERSCORE_ESCAPING));
  }

  /** A viewer reads these, and must not learn the name of a family that is only proposed. */
  private static Status announced(Status status) {
    return new Status(
        status.now(),
        status.rehearsal(),
        status.families().stream().filter(family -> !family.isOnlyProposed()).toList(),
        List.of(),
        status.warnings());
  }

  private static MetricSnapshots of(Status status, List<DeliveryQueries.Backlog> backlog) {
    return MetricSnapshots.of(
        GaugeSnapshot.builder()
            .name("indexops_open_warnings")
            .help("Live warnings that nobody has acknowledged.")
            .dataPoint(
                GaugeSnapshot.GaugeDataPointSnapshot.builder()
                    .value(status.warnings().live())
                    .build())
            .build(),
        byChannel(
            backlog,
            "pending_deliveries",
            "Deliveries that are due and not made.",
            DeliveryQueries.Backlog::pending),
        byChannel(
            backlog,
            "failing_deliveries",
            "Pending deliveries that have failed at least once.",
            DeliveryQueries.Backlog::failing),
        gauge(
            status,
            "next_deadline_seconds",
            "Time to the nearest deadline that is still ahead.",
            family ->
                family.items().stream()
                    .map(Status.Item::deadline)
                    .filter(Objects::nonNull)
                    .filter(status.now()::isBefore)
                    .min(Comparator.naturalOrder())
                    .map(deadline -> Duration.between(status.now(), deadline).toSeconds())),
        gauge(
            status,
            "overdue_steps",
            "Steps whose deadline has passed.",
            family ->
                count(
                    family,
                    item ->
                        item.state() != Status.State.UPCOMING
                            && family.liveFrom() != null
                            && item.due().isAfter(family.liveFrom())
                            && item.deadline() != null
                            && !item.deadline().isAfter(status.now()))),
        gauge(
            status,
            "waiting_steps",
            "Steps that wait for a person or for prices.",
            family -> count(family, item -> item.state() == Status.State.WAITING)),
        gauge(
            status,
            "failed_steps",
            "Steps that stopped on bad data or a fault.",
            family -> count(family, item -> item.state() == Status.State.FAILED)),
        gauge(
            status,
            "family_stopped",
            "1 if the family cannot plan at all.",
            family -> Optional.of(family.problem() == null ? 0L : 1L)),
        gauge(
            status,
            "last_close_timestamp_seconds",
            "The start, in UTC, of the last day closed.",
            family ->
                Optional.ofNullable(family.lastClose())
                    .map(day -> day.atStartOfDay(ZoneOffset.UTC).toEpochSecond())));
  }

  private static Optional<Long> count(Status.FamilyStatus family, Predicate<Status.Item> which) {
    return Optional.of(family.items().stream().filter(which).count());
  }

  private static MetricSnapshot gauge(
      Status status,
      String name,
      String help,
      Function<Status.FamilyStatus, Optional<Long>> value) {
    GaugeSnapshot.Builder gauge = GaugeSnapshot.builder().name("indexops_" + name).help(help);
    for (Status.FamilyStatus family : status.families()) {
      value
          .apply(family)
          .ifPresent(
              found ->
                  gauge.dataPoint(
                      GaugeSnapshot.GaugeDataPointSnapshot.builder()
                          .labels(Labels.of("family", family.family()))
                          .value(found.doubleValue())
                          .build()));
    }
    return gauge.build();
  }

  private static MetricSnapshot byChannel(
      List<DeliveryQueries.Backlog> backlog,
      String name,
      String help,
      ToDoubleFunction<DeliveryQueries.Backlog> value) {
    GaugeSnapshot.Builder gauge = GaugeSnapshot.builder().name("indexops_" + name).help(help);
    backlog.forEach(
        line ->
            gauge.dataPoint(
                GaugeSnapshot.GaugeDataPointSnapshot.builder()
                    .labels(Labels.of("channel", line.channel().code()))
                    .value(value.applyAsDouble(line))
                    .build()));
    return gauge.build();
  }
}
