#!/usr/bin/env python3
"""Write the synthetic sample's CSV files. The seed is fixed, so every run writes the same."""

import csv
import math
import random
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import astuple, dataclass, fields
from datetime import date, timedelta
from pathlib import Path

from story import BASE, CLOSURE, COMPANIES, EVENTS, LAST, MARKETS, RESTATEMENTS, Company, Event

HERE = Path(__file__).parent
CALENDARS = HERE.parent / "calendars/src/main/resources/org/indexops/calendars/market"
DIVIDEND_MONTHS = (3, 9)
# The one-month forward rate over the spot rate.
FORWARD = {"AUD": 0.9992, "EUR": 0.9987, "GBP": 0.9998, "JPY": 0.9955}


@dataclass
class State:
    """What events and time change about a company."""

    company: Company
    price: float
    shares: int
    free_float: float
    gics: int

    def row(self, day: str) -> Sequence[object]:
        who = self.company
        identity = (day, who.id, who.name, who.country, MARKETS[who.country].currency)
        return (*identity, self.gics, self.shares, self.free_float)


def weekdays() -> Iterator[str]:
    day = date.fromisoformat(BASE)
    while day.isoformat() <= LAST:
        if day.weekday() < 5:
            yield day.isoformat()
        day += timedelta(days=1)


def closed_days(country: str) -> set[str]:
    lines = (CALENDARS / f"{country}.calendar").read_text(encoding="utf-8").splitlines()
    holidays = {line.split()[1] for line in lines if line.startswith("closed:")}
    return holidays | ({CLOSURE.day} if country == CLOSURE.country else set())


def apply(event: Event, states: dict[str, State]) -> None:
    """Move the price and shares as the terms imply, so that no holder gains or loses."""
    state = states[event.security_id]
    ratio = (event.new_shares or 0) / (event.old_shares or 1)
    other = states[event.other_security_id or event.security_id]
    if event.type in ("dividend", "special_dividend"):
        state.price -= event.amount or 0
    elif event.type in ("split", "bonus", "rights"):
        factor = ratio if event.type == "split" else 1 + ratio
        state.price = (state.price + ratio * (event.price or 0)) / factor
        state.shares = round(state.shares * factor)
    elif event.type == "spin_off":
        state.price -= ratio * other.price
    elif event.type == "acquisition":
        state.price = ratio * other.price
        other.shares += round(state.shares * ratio)
    elif event.type == "offering":
        state.shares += event.new_shares or 0
    state.gics = event.gics or state.gics
    state.free_float = event.free_float or state.free_float


def write(name: str, header: str, rows: Iterable[Sequence[object]]) -> None:
    with (HERE / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([header.split(), *rows])


def write_companies(rng: random.Random) -> None:
    states = {c.id: State(c, c.price, c.millions * 10**6, c.free_float, c.gics) for c in COMPANIES}
    closed = {country: closed_days(country) for country in MARKETS}
    events = list(EVENTS)
    paid: set[str] = set()
    securities: list[Sequence[object]] = []
    prices: list[Sequence[object]] = []
    for day in weekdays():
        market_move = rng.gauss(0.0004, 0.006)
        trading = [
            state
            for state in states.values()
            if state.company.listed <= day <= state.company.delisted
            and day not in closed[state.company.country]
        ]
        for place, state in enumerate(trading):
            who = state.company
            if day > who.listed:
                state.price *= math.exp(market_move + rng.gauss(0, 0.009))
            dividend = f"DIV-{who.id}-{day[:7]}"
            due = int(day[5:7]) in DIVIDEND_MONTHS and int(day[8:]) > place % 20
            if due and dividend not in paid:
                paid.add(dividend)
                amount = round(state.price * rng.uniform(0.008, 0.022), 2)
                events.append(Event(dividend, who.id, "dividend", day, amount=amount))
        for event in events:
            if event.date == day:
                apply(event, states)
        securities += [state.row(day) for state in states.values() if state.company.listed == day]
        for change in RESTATEMENTS:
            if change.day == day:
                state = states[change.security_id]
                state.shares = round(state.shares * change.share_factor)
                state.free_float = change.free_float or state.free_float
                state.gics = change.gics or state.gics
                securities.append(state.row(day))
        prices += [(day, state.company.id, f"{state.price:.2f}") for state in trading]
    write("securities", "date security_id name country currency gics shares free_float", securities)
    write("prices", "date security_id close", prices)
    events.sort(key=lambda event: (event.date, event.event_id))
    write("events", " ".join(field.name for field in fields(Event)), map(astuple, events))


def exchange_rates(rng: random.Random) -> Iterator[tuple[object, str, str]]:
    rates = {m.currency.upper(): m.per_usd for m in MARKETS.values() if m.currency != "USD"}
    for day in weekdays():
        for currency, rate in rates.items():
            yield day, currency, f"{rate:.5g}"
            rates[currency] = rate * math.exp(rng.gauss(0, 0.004))


def main() -> None:
    rng = random.Random(2024)
    write_companies(rng)
    spot = list(exchange_rates(rng))
    write("fx", "date currency per_usd", spot)
    forwards = [(day, unit, f"{float(rate) * FORWARD[unit]:.5g}") for day, unit, rate in spot]
    write("forwards", "date currency per_usd", forwards)
    members = [("WORLD", c.id, c.added, c.deleted) for c in COMPANIES]
    write("memberships", "index_id security_id added deleted", members)
    write("withholding", "country rate", [(code, m.withholding) for code, m in MARKETS.items()])
    write("closures", "date country kind", [(CLOSURE.day, CLOSURE.country, "full_day")])


if __name__ == "__main__":
    main()
