package org.indexops.ops.web.api;

import io.javalin.http.HandlerType;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.indexops.activities.family.Refusal;
import org.indexops.db.access.Role;
import org.indexops.intake.LoadSummary;
import org.indexops.ops.engine.Operations;
import org.indexops.ops.web.http.Param;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.http.ScratchFolder;
import org.indexops.ops.web.http.SpooledBody;
import org.indexops.reports.status.Status;
import org.indexops.reports.summary.QuarterSummary;
import org.indexops.reports.summary.ReviewSummary;

/** The routes for what {@link Operations} does, decisions aside. */
public record OperationRoutes(Operations operations) {
  public List<Route> all() {
    return List.of(
        Route.json(
            HandlerType.GET,
            "/api/v1/status",
            Role.OPERATOR,
            "What is due, waiting, late or failed.",
            List.of(),
            Status.class,
            request -> operations.status()),
        Route.json(
            HandlerType.GET,
            "/api/v1/reviews/{index}/{period}",
            Role.OPERATOR,
            "A review's current proposal and its approval.",
            List.of(),
            ReviewSummary.class,
            this::review),
        Route.json(
            HandlerType.GET,
            "/api/v1/private-quarters/{index}/{period}",
            Role.OPERATOR,
            "A private quarter's collection, findings, figures and approval.",
            List.of(),
            QuarterSummary.class,
            this::quarter),
        Route.json(
            HandlerType.POST,
            "/api/v1/loads",
            Role.OPERATOR,
            "Loads files as one batch, or nothing if any has a fault.",
            List.of(
                new Param(
                    Param.Place.FILE,
                    "files",
                    "Input files, named as in an input folder.",
                    String.class,
                    true)),
            LoadSummary.class,
            this::load),
        Route.file(
            "/api/v1/export",
            Role.OPERATOR,
            "The output folder, as a zip file.",
            List.of(),
            "application/zip",
            this::export));
  }

  public LoadSummary load(Request request) throws IOException {
    String actor = request.caller().actingAs(request.query("as").orElse(null));
    Optional<String> folder = request.query("folder");
    if (folder.isPresent()) {
      if (!request.caller().owner()) {
        throw new Problem(
            403, "Only the home's owner can load a folder of the server. Upload the files.");
      }
      return operations.load(Path.of(folder.get()), actor, line -> {});
    }
    try (ScratchFolder upload = ScratchFolder.create()) {
      upload.receive(request);
      return operations.load(upload.path(), actor, line -> {});
    }
  }

  private ReviewSummary review(Request request) {
    try {
      return operations.review(
          request.path("index"), Request.month("period", request.path("period")));
    } catch (Refusal none) {
      throw new Problem(404, String.valueOf(none.getMessage()));
    }
  }

  private QuarterSummary quarter(Request request) {
    try {
      return operations.quarter(request.path("index"), request.path("period"));
    } catch (Refusal none) {
      throw new Problem(404, String.valueOf(none.getMessage()));
    }
  }

  private void export(Request request) throws IOException {
    try (ScratchFolder out = ScratchFolder.create()) {
      operations.export(out.path());
      request.http().header("Content-Disposition", "attachment; filename=\"indexops-export.zip\"");
      SpooledBody.send(request, body -> zip(out.path(), body));
    }
  }

  private static void zip(Path root, OutputStream body) throws IOException {
    try (Stream<Path> files = Files.walk(root);
        ZipOutputStream zip = new ZipOutputStream(body)) {
      zip.setLevel(1);
      for (Path file : files.skip(1).sorted().toList()) {
        boolean folder = Files.isDirectory(file);
        zip.putNextEntry(new ZipEntry(root.relativize(file) + (folder ? "/" : "")));
        if (!folder) {
          Files.copy(file, zip);
        }
      }
    }
  }
}
