/**
 * Which days a market trades. {@link org.indexops.calendars.market.DayCalendar} is the arithmetic,
 * {@link org.indexops.calendars.market.TradingCalendars} the built-in data and a user's amendments
 * to it.
 */
@NullMarked
package org.indexops.calendars.market;

import org.jspecify.annotations.NullMarked;
