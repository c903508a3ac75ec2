package org.indexops.ops.calendar;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.ComponentList;
import net.fortuna.ical4j.model.ParameterList;
import net.fortuna.ical4j.model.PropertyList;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.parameter.Value;
import net.fortuna.ical4j.model.property.DtEnd;
import net.fortuna.ical4j.model.property.DtStamp;
import net.fortuna.ical4j.model.property.DtStart;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.Summary;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.immutable.ImmutableTransp;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.ScheduledStep;

/** Steps as iCalendar's all-day events, which need no time zone. */
public final class StepEvents {
  private static final int MOST_OCTETS = 75;

  private StepEvents() {}

  public static void print(List<IndexStep> steps, String provider, Instant now, Writer out)
      throws IOException {
    Calendar calendar =
        new Calendar(
            new PropertyList(
                List.of(new ProdId("-//indexops//calendar//EN"), ImmutableVersion.VERSION_2_0)),
            new ComponentList<>(steps.stream().map(line -> event(line, provider, now)).toList()));
    for (String line : calendar.toString().lines().toList()) {
      fold(line, out);
    }
  }

  /** RFC 5545, section 3.1. The library counts characters, where the limit is in octets. */
  private static void fold(String line, Writer out) throws IOException {
    int octets = 0;
    for (int point : line.codePoints().toArray()) {
      String character = Character.toString(point);
      int length = character.getBytes(StandardCharsets.UTF_8).length;
      if (octets + length > MOST_OCTETS) {
        out.write("\r\n ");
        octets = 1;
      }
      out.write(character);
      octets += length;
    }
    out.write("\r\n");
  }

  private static VEvent event(IndexStep line, String provider, Instant now) {
    ScheduledStep step = line.step();
    // The date is left out, so that importing again moves an event and does not double it.
    String identity =
        String.join(
            "\n",
            provider,
            line.index().id().value(),
            step.kind().code(),
            step.period(),
            step.step().code());
    ParameterList allDay = new ParameterList(List.of(Value.DATE));
    return new VEvent(
        new PropertyList(
            List.of(
                new Uid(
                    UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8)).toString()),
                new DtStamp(now),
                new DtStart<>(allDay, step.date()),
                new DtEnd<>(allDay, step.date().plusDays(1)),
                new Summary(
                    "%s: %s %s, %s"
                        .formatted(
                            line.index().name(),
                            words(step.kind()),
                            step.period(),
                            words(step.step()))),
                ImmutableTransp.TRANSPARENT)));
  }

  private static String words(Coded constant) {
    return constant == CycleKind.GICS ? "GICS" : constant.code().replace('_', ' ');
  }
}
