package org.indexops.ops.web.view;

import io.javalin.config.Key;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.market.Facts;
import org.indexops.db.query.OperatorQueries;
import org.indexops.db.query.PublishedQueries;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.jooq.DSLContext;

/** Finds the family that a request names. */
public record FamilyLookup(Engine engine) {
  /** Under which the server keeps it for every request. */
  public static final Key<FamilyLookup> KEY = new Key<>("families");

  public DSLContext sql() {
    return engine.database().reader();
  }

  public Instant now() {
    return engine.families().clock().now(sql());
  }

  public LocalDate today() {
    return LocalDate.ofInstant(now(), ZoneOffset.UTC);
  }

  public List<FamilyView> all() {
    return engine.families().views(sql());
  }

  /** The family of the index in the path. */
  public FamilyView context(Request request) {
    String index = request.path("index");
    return engine
        .families()
        .open(
            sql(),
            engine
                .families()
                .rootOf(sql(), index)
                .orElseThrow(() -> Problem.notFound("index " + index)));
  }

  public static IndexDefinition index(Facts facts, Request request) {
    String id = request.path("index");
    return facts.family().indexes().stream()
        .filter(index -> index.id().value().equals(id))
        .findFirst()
        .orElseThrow(() -> Problem.notFound("index " + id));
  }

  public PublishedQueries published() {
    return new PublishedQueries(sql());
  }

  public OperatorQueries desk() {
    return new OperatorQueries(sql());
  }
}
