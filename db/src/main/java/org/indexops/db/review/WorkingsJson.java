package org.indexops.db.review;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;
import org.indexops.calculation.review.Workings;
import org.jspecify.annotations.Nullable;

/** A decision's workings as they are stored. Every number reads back to its last digit. */
final class WorkingsJson {
  /** Is made when first used, which most families never do. */
  private static final class Mapper {
    static final JsonMapper JSON =
        JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE).build();
  }

  private WorkingsJson() {}

  static @Nullable String write(@Nullable Workings workings) {
    try {
      return workings == null ? null : Mapper.JSON.writeValueAsString(workings);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  static @Nullable Workings read(@Nullable String json) {
    try {
      return json == null ? null : Mapper.JSON.readValue(json, Workings.class);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
