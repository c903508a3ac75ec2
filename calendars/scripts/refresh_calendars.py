#!/usr/bin/env python3
"""Write the built-in trading calendars from exchange_calendars, checked against other packages.

docs/calendars.md says how their differences are settled. Each change is printed.

usage: pip install -r calendars/scripts/requirements.txt
       python calendars/scripts/refresh_calendars.py
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, timedelta
from importlib.metadata import version
from pathlib import Path

import exchange_calendars
import other_sources
from exchange_calendars import ExchangeCalendar
from other_sources import Holidays

FIRST = date(2000, 1, 1)
LAST = date(2035, 12, 31)
# Every calendar reaches this day, by estimates if need be.
LEAST_LAST = date(2028, 12, 31)
# The packages were released before the exchanges had announced this day's year.
PROJECTED_FROM = date(2027, 1, 1)
# From here on, an exchange's list in the holidays package is the better kept.
SECOND_SOURCE_FROM = date(2023, 1, 1)
TARGET = Path(__file__).parents[1] / "src/main/resources/org/indexops/calendars/market"
DAY_NAMES = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")

# Slips in the source's holiday names.
MISSPELT: dict[str, str] = {
    "All Saint's": "All Saints'",
    "Attaturk": "Ataturk",
    "Celabration": "Celebration",
    "Kings's Birthday": "King's Birthday",
    "Preceeding": "Preceding",
    "Queens Birthday": "Queen's Birthday",
}

# Each country's main equity market.
# fmt: off
EXCHANGES: dict[str, str] = {
    "AE": "XDFM", "AR": "XBUE", "AT": "XWBO", "AU": "XASX", "BE": "XBRU", "BM": "XBDA",
    "BR": "BVMF", "CA": "XTSE", "CH": "XSWX", "CL": "XSGO", "CN": "XSHG", "CO": "XBOG",
    "CY": "XCYS", "CZ": "XPRA", "DE": "XETR", "DK": "XCSE", "EE": "XTAL", "ES": "XMAD",
    "FI": "XHEL", "FR": "XPAR", "GB": "XLON", "GR": "ASEX", "HK": "XHKG", "HR": "XZAG",
    "HU": "XBUD", "ID": "XIDX", "IE": "XDUB", "IL": "XTAE", "IN": "XBOM", "IS": "XICE",
    "IT": "XMIL", "JP": "XTKS", "KR": "XKRX", "KZ": "AIXK", "LT": "XLIT", "LU": "XLUX",
    "LV": "XRIS", "MX": "XMEX", "MY": "XKLS", "NL": "XAMS", "NO": "XOSL", "NZ": "XNZE",
    "PE": "XLIM", "PH": "XPHS", "PK": "XKAR", "PL": "XWAR", "PT": "XLIS", "RO": "XBSE",
    "RS": "XBEL", "RU": "XMOS", "SA": "XSAU", "SE": "XSTO", "SG": "XSES", "SI": "XLJU",
    "SK": "XBRA", "TH": "XBKK", "TR": "XIST", "TW": "XTAI", "US": "XNYS", "ZA": "XJSE",
}
# Second venues, derivatives markets and synthetic calendars.
NOT_A_MAIN_MARKET = {
    "CMES", "IEPA", "XCBF", "XDUS", "XEEE", "XEUR", "XFRA", "XHAM", "XSTU",
    "us_futures", "24/5", "24/7",
}
# Markets that exchange_calendars lacks.
SUNDAY_TO_THURSDAY = ("BD", "BH", "EG", "JO", "KW", "OM", "PS", "QA")
MONDAY_TO_FRIDAY = (
    "BA", "BG", "BW", "JM", "KE", "LB", "LK", "MA", "MT", "MU", "NG", "PA", "TN", "TT", "UA", "VN",
    "ZW", *other_sources.WEST_AFRICA,
)
# fmt: on

# Their exchanges' lists in the holidays package leave out closures for typhoons and elections.
KEEPS_EVERY_CLOSURE = ("IN", "TW")

# Public holidays on which these exchanges shut, and which exchange_calendars lacks in some years.
ALSO_SHUT_FOR: dict[str, tuple[str, ...]] = {
    "GR": ("Labor Day",),
    "LT": ("Christmas Day",),
    "LV": ("Christmas Day",),
    "RO": ("Epiphany", "Saint John the Baptist"),
}

# The package lists these markets' lunar holidays year by year, yet answers for other years too,
# with those holidays missing. Their coverage is the years that are listed in full.
FULLY_LISTED_YEARS: dict[str, tuple[int, int]] = {
    "XBKK": (2000, 2029),
    "XIDX": (2002, 2026),
    "XKAR": (2002, 2025),
    "XKLS": (2000, 2029),
    "XPHS": (2002, 2026),
}


def days(first: date, last: date) -> Iterator[date]:
    return (first + timedelta(offset) for offset in range((last - first).days + 1))


def coverage(mic: str) -> tuple[date, date]:
    calendar = exchange_calendars.get_calendar(mic)
    low, high = calendar.bound_min(), calendar.bound_max()
    first = max(FIRST, low.date()) if low else FIRST
    last = min(LAST, high.date()) if high else LAST
    if mic in FULLY_LISTED_YEARS:
        first_year, last_year = FULLY_LISTED_YEARS[mic]
        return max(first, date(first_year, 1, 1)), min(last, date(last_year, 12, 31))
    return first, last


def weeks(calendar: ExchangeCalendar, first: date) -> list[tuple[date, str]]:
    """Each trading week (as a Monday-first mask) and its start. One-off weeks become open days."""
    for start, end, mask in getattr(calendar, "special_weekmasks", None) or []:
        if start is None and end.date() >= first:
            return [(first, mask), (end.date() + timedelta(1), calendar.weekmask)]
    return [(first, calendar.weekmask)]


def spelt(name: str) -> str:
    for wrong, right in MISSPELT.items():
        name = name.replace(wrong, right)
    return " ".join(name.split())


def holiday_names(calendar: ExchangeCalendar, first: date, last: date) -> dict[date, str]:
    if calendar.regular_holidays is None:
        return {}
    named = calendar.regular_holidays.holidays(first, last, return_name=True)
    return {day.date(): spelt(str(name)) for day, name in sorted(named.items())}


@dataclass
class Draft:
    """One market's calendar. A week is a mask of its trading days, Monday first."""

    country: str
    first: date
    last: date
    weeks: list[tuple[date, str]]
    sources: list[str] = field(default_factory=list)
    closed: dict[date, str] = field(default_factory=dict)
    extra: set[date] = field(default_factory=set)
    estimated_from: date | None = None

    def usually_open(self, day: date) -> bool:
        return [mask for start, mask in self.weeks if start <= day][-1][day.weekday()] == "1"


def from_first_source(country: str, mic: str) -> Draft:
    first, last = coverage(mic)
    calendar = exchange_calendars.get_calendar(mic, start=first, end=last)
    sessions = {session.date() for session in calendar.sessions}
    names = holiday_names(calendar, first, last)
    draft = Draft(country, first, last, weeks(calendar, first))
    draft.sources.append(f"exchange_calendars {version('exchange_calendars')} (Apache-2.0), {mic}")
    for day in days(first, last):
        if draft.usually_open(day) and day not in sessions:
            draft.closed[day] = names.get(day, "")
        elif not draft.usually_open(day) and day in sessions:
            draft.extra.add(day)
    return draft


def settle(draft: Draft, exchange: Holidays | None, nation: Holidays) -> None:
    country = draft.country
    for day in filter(draft.usually_open, days(draft.first, draft.last)):
        second = exchange if exchange and day.year in exchange.years else nation
        name = second.names.get(day)
        recent = day >= SECOND_SOURCE_FROM
        trusted = recent and second is exchange
        if name is not None and day not in draft.closed:
            named = recent and name.startswith(ALSO_SHUT_FOR.get(country, ()))
            seconded = (recent or second is exchange) and other_sources.quantlib_closes(
                country, day
            )
            if trusted or named or seconded:
                draft.closed[day] = name
                print(f"{country} {day} is closed: {name}")
        elif (
            name is None
            and day in draft.closed
            and trusted
            and day <= LEAST_LAST
            and country not in KEEPS_EVERY_CLOSURE
        ):
            print(f"{country} {day} is open, not: {draft.closed.pop(day) or 'closed'}")


def estimate(draft: Draft, exchange: Holidays | None, nation: Holidays) -> None:
    draft.estimated_from = draft.last + timedelta(1)
    draft.last = LEAST_LAST
    for day in filter(draft.usually_open, days(draft.estimated_from, draft.last)):
        second = exchange if exchange and day.year in exchange.years else nation
        if day in second.names:
            draft.closed[day] = second.names[day]


def build(country: str) -> Draft:
    mic = EXCHANGES.get(country)
    years = range(FIRST.year, (LAST if mic else LEAST_LAST).year + 1)
    exchange = other_sources.of_exchange(country, mic, years)
    nation = other_sources.of_nation(country, years)
    if mic:
        draft = from_first_source(country, mic)
        settle(draft, exchange, nation)
    else:
        first = date(nation.years.start, 1, 1)
        week = "1111001" if country in SUNDAY_TO_THURSDAY else "1111100"
        draft = Draft(country, first, first - timedelta(1), [(first, week)])
    if draft.last < LEAST_LAST:
        estimate(draft, exchange, nation)
    draft.sources.append(f"holidays {version('holidays')} (MIT), {(exchange or nation).label}")
    if mic and country in other_sources.QUANTLIB:
        draft.sources.append(f"QuantLib {version('QuantLib')} (BSD)")
    return draft


def lines(draft: Draft) -> Iterator[str]:
    yield f"# Trading days of {draft.country}. Written by refresh_calendars.py; see docs/calendars.md."
    yield f"source: {'; '.join(draft.sources)}"
    yield f"coverage: {draft.first} {draft.last}"
    if draft.estimated_from:
        yield f"estimated: {draft.estimated_from} {draft.last}"
    else:
        yield f"projected: {PROJECTED_FROM} {draft.last}"
    for start, mask in draft.weeks:
        open_days = (name for name, bit in zip(DAY_NAMES, mask, strict=True) if bit == "1")
        yield f"week: {start} {' '.join(open_days)}"
    for day in sorted(draft.closed.keys() | draft.extra):
        yield (
            f"open: {day}" if day in draft.extra else f"closed: {day} {draft.closed[day]}".rstrip()
        )


def main() -> None:
    known = set(exchange_calendars.get_calendar_names(include_aliases=False))
    unplaced = known - set(EXCHANGES.values()) - NOT_A_MAIN_MARKET
    if unplaced:
        raise SystemExit(f"Add to EXCHANGES or NOT_A_MAIN_MARKET: {', '.join(sorted(unplaced))}")
    TARGET.mkdir(parents=True, exist_ok=True)
    countries = sorted([*EXCHANGES, *SUNDAY_TO_THURSDAY, *MONDAY_TO_FRIDAY])
    for country in countries:
        text = "\n".join(lines(build(country))) + "\n"
        (TARGET / f"{country}.calendar").write_text(text, encoding="utf-8")
    print(f"Wrote {len(countries)} calendars to {TARGET}")


if __name__ == "__main__":
    main()
