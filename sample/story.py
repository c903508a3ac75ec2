"""The invented companies of the sample, and what happens to them in 2024. Dates are ISO text."""

from dataclasses import dataclass

BASE = "2023-12-29"
LAST = "2024-12-31"


@dataclass(frozen=True)
class Market:
    currency: str
    per_usd: float
    withholding: float


@dataclass(frozen=True)
class Closure:
    day: str
    country: str


@dataclass(frozen=True)
class Company:
    id: str
    name: str
    country: str
    gics: int
    millions: int
    free_float: float
    price: float
    listed: str = BASE
    delisted: str = LAST
    added: str = BASE
    deleted: str | None = None


@dataclass(frozen=True)
class Event:
    """One row of events.csv."""

    event_id: str
    security_id: str
    type: str
    date: str
    announced_on: str | None = None
    new_shares: int | None = None
    old_shares: int | None = None
    amount: float | None = None
    price: float | None = None
    other_security_id: str | None = None
    gics: int | None = None
    free_float: float | None = None


@dataclass(frozen=True)
class Restatement:
    """A later row of securities.csv."""

    day: str
    security_id: str
    share_factor: float = 1
    free_float: float | None = None
    gics: int | None = None


MARKETS = {
    "US": Market("USD", 1, 0.30),
    "GB": Market("GBp", 0.79, 0),
    "JP": Market("JPY", 141, 0.15),
    "DE": Market("EUR", 0.91, 0.26),
    "AU": Market("AUD", 1.47, 0.30),
}

# The implementation day of the May review.
CLOSURE = Closure("2024-05-31", "JP")

# fmt: off
COMPANIES = [
    Company("US01", "Tallgrass Ridge Electric", "US", 55101010, 620, 0.97, 72),
    Company("US02", "Bluewick Wireless", "US", 50102010, 410, 0.62, 156),
    Company("US03", "Dry Fork Basin Pipelines", "US", 10102040, 900, 0.88, 31),
    Company("US04", "Marrowby Hospitals", "US", 35102020, 140, 0.74, 118),
    Company("US05", "Quillon Software", "US", 45103010, 380, 0.91, 240),
    Company("US06", "Ottermere Gas & Light", "US", 55103010, 160, 1.0, 44, delisted="2024-10-15"),
    Company("US07", "Larkhaven Towers", "US", 50101010, 205, 0.62, 21,
            listed="2024-07-10", added="2024-07-10"),
    Company("US08", "Penhallow Academies", "US", 25302010, 85, 0.58, 38,
            listed="2024-06-12", added="2024-08-30"),
    Company("GB01", "Fenwold Water", "GB", 55104010, 680, 0.99, 1040),
    Company("GB02", "Albion Lattice Networks", "GB", 55103010, 2600, 1.0, 980),
    Company("GB03", "Corvane Telecom", "GB", 50101020, 7400, 0.71, 124),
    Company("GB04", "Harrowgale Airports", "GB", 20305010, 900, 0.43, 610, added="2024-02-29"),
    Company("GB05", "Thistlecombe Stores", "GB", 30101030, 2300, 0.93, 286, deleted="2024-11-29"),
    Company("GB06", "Wrenfield Care Homes", "GB", 35102020, 450, 0.66, 212, delisted="2024-04-17"),
    Company("009001", "Aozumi Electric Power", "JP", 55101010, 890, 0.81, 1850),
    Company("009002", "Kirisawa Gas", "JP", 55102010, 400, 0.77, 3200, deleted="2024-05-31"),
    Company("009003", "Minatoya Terminals", "JP", 20305030, 210, 0.52, 2700, added="2024-05-31"),
    Company("009004", "Hoshikaze Mobile", "JP", 50102010, 1500, 0.46, 4400),
    Company("009005", "Tsukimori Motors", "JP", 25102010, 2100, 0.84, 2500),
    Company("009006", "Nagisora Logistics", "JP", 20301010, 330, 0.69, 2100),
    Company("DE01", "Nordlüch Energie", "DE", 55103010, 1700, 0.83, 12.4),
    Company("DE02", "Fernwelle Netz", "DE", 50101020, 2200, 0.68, 21.6),
    Company("DE03", "Flughafen Auenbrück", "DE", 20305010, 95, 0.39, 54),
    Company("DE04", "Steinhalde Chemie", "DE", 15101020, 610, 0.95, 47, deleted="2024-06-21"),
    Company("DE05", "Elbmark Gasspeicher", "DE", 10102040, 240, 0.57, 28),
    Company("AU01", "Wattlebank Tollways", "AU", 20305020, 2800, 0.98, 13.7),
    Company("AU02", "Saltbush Reach Pipelines", "AU", 10102040, 1250, 0.94, 8.6),
    Company("AU03", "Karrawin Ports", "AU", 20305030, 720, 0.55, 6.4),
    Company("AU04", "Ironbark Gully Mining", "AU", 15104020, 1900, 0.89, 42),
    Company("AU05", "Coolabin Power", "AU", 55101010, 670, 0.79, 9.5, added="2024-05-31"),
]

EVENTS = [
    Event("E01", "US05", "split", "2024-02-13", "2024-01-23", 4, 1),
    Event("E02", "GB06", "deletion", "2024-04-17", "2024-04-10"),
    Event("E03", "DE01", "offering", "2024-04-23", "2024-04-18", 170_000_000, free_float=0.86),
    Event("E04", "GB02", "rights", "2024-06-05", "2024-05-21", 1, 4, price=640),
    Event("E05", "US08", "ipo", "2024-06-12", "2024-06-03"),
    Event("E06", "AU02", "special_dividend", "2024-06-18", "2024-05-28", amount=0.9),
    Event("E07", "US02", "spin_off", "2024-07-10", "2024-06-17", 1, 2, other_security_id="US07"),
    Event("E08", "009004", "bonus", "2024-07-24", "2024-07-02", 1, 10),
    Event("E09", "US06", "acquisition", "2024-10-15", "2024-10-01", 3, 5, other_security_id="US01"),
    Event("E10", "AU03", "gics_change", "2024-10-22", "2024-10-14", gics=20303010),
]

RESTATEMENTS = [
    Restatement("2024-01-22", "US03", share_factor=1.02),
    Restatement("2024-03-08", "DE05", gics=10102030),  # leaves the infrastructure indexes
    Restatement("2024-04-15", "009001", free_float=0.72),
    Restatement("2024-04-22", "GB03", share_factor=0.97, free_float=0.78),
    Restatement("2024-06-24", "009006", gics=20305030),  # joins them at the August review
    Restatement("2024-10-21", "DE03", free_float=0.47),
]
# fmt: on
