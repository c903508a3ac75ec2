"""What the holidays package and QuantLib say of each market."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date

import holidays
import QuantLib as ql

# The holidays package names these exchanges otherwise, or has them while the first source has not.
# fmt: off
EXCHANGES: dict[str, str] = {
    "BE": "ENX", "FR": "ENX", "JP": "XJPX", "LU": "ENX", "NL": "ENX", "OM": "XMUS", "PT": "ENX",
    "QA": "DSMD", "VN": "XSTC",
}
QUANTLIB: dict[str, Callable[[], ql.Calendar]] = {
    "AR": ql.Argentina, "CH": ql.Switzerland, "CL": ql.Chile, "CN": ql.China,
    "CZ": ql.CzechRepublic, "DK": ql.Denmark, "FI": ql.Finland, "HK": ql.HongKong,
    "HR": ql.Croatia, "HU": ql.Hungary, "ID": ql.Indonesia, "IN": ql.India, "IS": ql.Iceland,
    "JP": ql.Japan, "MX": ql.Mexico, "MY": ql.Malaysia, "NO": ql.Norway, "NZ": ql.NewZealand,
    "PH": ql.Philippines, "RS": ql.Serbia, "SA": ql.SaudiArabia, "SE": ql.Sweden,
    "SG": ql.Singapore, "SI": ql.Slovenia, "SK": ql.Slovakia, "TH": ql.Thailand, "TR": ql.Turkey,
    "TW": ql.Taiwan, "ZA": ql.SouthAfrica,
    "AT": lambda: ql.Austria(ql.Austria.Exchange),
    "AU": lambda: ql.Australia(ql.Australia.ASX),
    "BR": lambda: ql.Brazil(ql.Brazil.Exchange),
    "CA": lambda: ql.Canada(ql.Canada.TSX),
    "DE": lambda: ql.Germany(ql.Germany.Xetra),
    "FR": lambda: ql.France(ql.France.Exchange),
    "GB": lambda: ql.UnitedKingdom(ql.UnitedKingdom.Exchange),
    "IL": lambda: ql.Israel(ql.Israel.TASE),
    "IT": lambda: ql.Italy(ql.Italy.Exchange),
    "KR": lambda: ql.SouthKorea(ql.SouthKorea.KRX),
    "PL": lambda: ql.Poland(ql.Poland.WSE),
    "RO": lambda: ql.Romania(ql.Romania.BVB),
    "US": lambda: ql.UnitedStates(ql.UnitedStates.NYSE),
}
# fmt: on

# These countries share the exchange in Abidjan.
WEST_AFRICA = ("BF", "BJ", "CI", "GW", "ML", "NE", "SN", "TG")

# The moon's phases fall on the same dates, within a day, every nineteen years.
METONIC_YEARS = 19


@dataclass(frozen=True)
class Holidays:
    """One list of a market's holidays, by day."""

    label: str
    names: dict[date, str]
    years: range


def _read(label: str, make: Callable[..., holidays.HolidayBase], years: range) -> Holidays:
    empty = make()
    known = range(max(years.start, empty.start_year), min(years.stop, empty.end_year + 1))
    return Holidays(label, dict(make(years=known, language="en_US")), known)


def of_exchange(country: str, mic: str | None, years: range) -> Holidays | None:
    code = EXCHANGES.get(country, mic)
    if code is None or code not in holidays.list_supported_financial():
        return None
    return _read(code, lambda **options: holidays.financial_holidays(code, **options), years)


def of_nation(country: str, years: range) -> Holidays:
    seat = "CI" if country in WEST_AFRICA else country
    found = _read(
        f"public holidays of {seat}",
        lambda **options: holidays.country_holidays(seat, **options),
        years,
    )
    return _with_full_moons(found, years) if country == "LK" else found


def _with_full_moons(known: Holidays, years: range) -> Holidays:
    """Sri Lanka's list ends early. Later years get its fixed days and its full-moon holidays."""
    names = dict(known.names)
    last = known.years[-1]
    for year in range(last + 1, years.stop):
        for day, name in known.names.items():
            fixed = day.year == last and known.names.get(day.replace(year=last - 1)) == name
            if fixed or (day.year == year - METONIC_YEARS and "Poya" in name):
                names[day.replace(year=year)] = name
    return Holidays(known.label, names, range(known.years.start, years.stop))


def quantlib_closes(country: str, day: date) -> bool:
    return country in QUANTLIB and bool(
        QUANTLIB[country]().isHoliday(ql.Date(day.day, day.month, day.year))
    )
