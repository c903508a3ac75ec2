package org.indexops.ops.web.api;

import io.javalin.http.HandlerType;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.review.NearThreshold;
import org.indexops.activities.review.ReviewPack;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.db.access.Role;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.web.http.Param;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.http.ScratchFolder;
import org.indexops.ops.web.view.ReviewViews;
import org.indexops.reports.preview.Preview;
import org.indexops.reports.preview.Previewer;
import org.jspecify.annotations.Nullable;

/** A review's preview and its committee pack. */
public record ReviewRoutes(Engine engine, ReviewViews reviews) {
  private static final String REVIEW = "/api/v1/reviews/{index}/{period}";
  private static final List<Param> PREVIEW =
      List.of(
          Param.query("as_of", LocalDate.class, "Leaves out all later data. Default: the latest."),
          Param.query(
              "since",
              LocalDate.class,
              "The day of the preview to compare with. Default: the business day before, or with files the same day without them."),
          Param.query(
              "nearest",
              Integer.class,
              "How many names to give from each side of a threshold. Default: "
                  + NearThreshold.EACH_SIDE
                  + "."));

  public List<Route> all() {
    return List.of(
        Route.json(
            HandlerType.GET,
            REVIEW + "/preview",
            Role.OPERATOR,
            "What the review would decide, with a checklist of its data. Stores nothing.",
            PREVIEW,
            Preview.class,
            request -> preview(request, request.date("as_of"), request.date("since"), null)),
        Route.json(
            HandlerType.POST,
            REVIEW + "/preview",
            Role.OPERATOR,
            "The same with extra files, which are not loaded.",
            Stream.concat(
                    PREVIEW.stream(),
                    Stream.of(
                        new Param(
                            Param.Place.FILE,
                            "files",
                            "Input files, named as in an input folder.",
                            String.class,
                            true)))
                .toList(),
            Preview.class,
            request -> withFiles(request, request.date("as_of"), request.date("since"))),
        Route.file(
            REVIEW + "/pack",
            Role.OPERATOR,
            "The committee pack: as it was approved, or else a draft.",
            List.of(
                Param.query(
                    "version", Integer.class, "An approved version. Default: the current one.")),
            PackRoutes.HTML,
            this::pack));
  }

  public Preview withFiles(Request request, Optional<LocalDate> asOf, Optional<LocalDate> since)
      throws IOException {
    try (ScratchFolder upload = ScratchFolder.create()) {
      upload.receive(request);
      return preview(request, asOf, since, upload.path());
    }
  }

  public Preview preview(
      Request request, Optional<LocalDate> asOf, Optional<LocalDate> since, @Nullable Path with) {
    return Previewer.of(
        engine.database(),
        engine.families(),
        new Preview.Request(
            request.path("index"),
            reviews.file(request).period(),
            asOf.orElse(null),
            since.orElse(null),
            with,
            request.number("nearest").orElse(NearThreshold.EACH_SIDE)));
  }

  private void pack(Request request) {
    ReviewRecord review = reviews.file(request);
    if (review.version() == 0) {
      throw Problem.notFound("proposal yet, and so no committee pack");
    }
    PackRoutes.send(
        request,
        ReviewPack.find(
            review,
            request.number("version").orElse(null),
            engine.configuration().settings().providerName()));
  }
}
