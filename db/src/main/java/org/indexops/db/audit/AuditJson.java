package org.indexops.db.audit;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializerBase;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.fif.Fif;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.market.Country;

/** The trail's JSON. Reading and writing it again gives the same characters, as hashing needs. */
final class AuditJson {
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .addModule(new JavaTimeModule())
          .addModule(codesAsText())
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .disable(
              SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
              SerializationFeature.FAIL_ON_EMPTY_BEANS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(
              DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS,
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private AuditJson() {}

  static String write(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  static JsonNode tree(String json) {
    try {
      return MAPPER.readTree(json);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Empty unless the line is exactly what {@link #write} makes of an entry. */
  static Optional<ChainedEntry> entry(String line) {
    try {
      return Optional.ofNullable(MAPPER.readValue(line, ChainedEntry.class))
          .filter(entry -> write(entry).equals(line));
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }

  private static SimpleModule codesAsText() {
    SimpleModule module = new SimpleModule();
    Stream.of(
            IndexId.class,
            SecurityId.class,
            Country.class,
            CurrencyCode.class,
            SeriesCurrency.class,
            Gics.class,
            Fif.class)
        .forEach(type -> module.addSerializer(type, ToStringSerializer.instance));
    return module.addSerializer(Coded.class, new CodeSerializer());
  }

  private static final class CodeSerializer extends ToStringSerializerBase {
    private static final long serialVersionUID = 1L;

    CodeSerializer() {
      super(Coded.class);
    }

    @Override
    public String valueToString(Object value) {
      return ((Coded) value).code();
    }
  }
}
