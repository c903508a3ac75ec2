#!/usr/bin/env python3
"""Write the built-in trading calendars from the exchange_calendars package.

usage: pip install -r calendars/scripts/requirements.txt
       python calendars/scripts/refresh_calendars.py
"""

from collections.abc import Iterator
from datetime import date, timedelta
from importlib.metadata import version
from pathlib import Path

import exchange_calendars
from exchange_calendars import ExchangeCalendar

FIRST = date(2000, 1, 1)
LAST = date(2035, 12, 31)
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
# fmt: on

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


def lines(country: str, mic: str) -> Iterator[str]:
    first, last = coverage(mic)
    calendar = exchange_calendars.get_calendar(mic, start=first, end=last)
    sessions = {session.date() for session in calendar.sessions}
    names = holiday_names(calendar, first, last)
    trading_weeks = weeks(calendar, first)
    yield f"# Trading days of {country}. Written by refresh_calendars.py; see docs/calendars.md."
    yield f"source: exchange_calendars {version('exchange_calendars')} (Apache-2.0), {mic}"
    yield f"coverage: {first} {last}"
    for start, mask in trading_weeks:
        open_days = (name for name, bit in zip(DAY_NAMES, mask, strict=True) if bit == "1")
        yield f"week: {start} {' '.join(open_days)}"
    for day in days(first, last):
        mask = [mask for start, mask in trading_weeks if start <= day][-1]
        usually_open = mask[day.weekday()] == "1"
        if usually_open and day not in sessions:
            yield f"closed: {day} {names.get(day, '')}".rstrip()
        elif not usually_open and day in sessions:
            yield f"open: {day}"


def main() -> None:
    known = set(exchange_calendars.get_calendar_names(include_aliases=False))
    unplaced = known - set(EXCHANGES.values()) - NOT_A_MAIN_MARKET
    if unplaced:
        raise SystemExit(f"Add to EXCHANGES or NOT_A_MAIN_MARKET: {', '.join(sorted(unplaced))}")
    TARGET.mkdir(parents=True, exist_ok=True)
    for country, mic in EXCHANGES.items():
        text = "\n".join(lines(country, mic)) + "\n"
        (TARGET / f"{country}.calendar").write_text(text, encoding="utf-8")
    print(f"Wrote {len(EXCHANGES)} calendars to {TARGET}")


if __name__ == "__main__":
    main()
