"""The open engines that indexops is compared with, on a folder of its own input files.

    peers.py memory ENGINE DIR OUT RUNS   times the calculation alone, after one run to warm up
    peers.py files ENGINE DIR OUT         reads, calculates and writes once; the caller times it

Both write the price levels to OUT as date,level. The first prints each run's seconds on a line.
Each engine imports its own library, so that a whole process pays for no other.
"""

import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import NDArray

BASE_VALUE = 100.0
Levels: TypeAlias = NDArray[np.float64]
Calculation = Callable[[], Levels]


@dataclass(frozen=True)
class Market:
    """Closes for every day, and the shares held after the base date and after each review."""

    closes: pd.DataFrame
    shares: pd.DataFrame

    def weights(self) -> pd.DataFrame:
        caps = self.shares * self.closes.loc[self.shares.index]
        return caps.div(caps.sum(axis=1), axis=0)


def read(folder: Path) -> Market:
    def wide(name: str, value: str) -> pd.DataFrame:
        rows = pd.read_csv(folder / name, engine="pyarrow", parse_dates=["date"])
        return rows.pivot(index="date", columns="security_id", values=value)

    closes = wide("prices.csv", "close")
    known = wide("securities.csv", "shares").ffill()
    reviews = pd.read_csv(folder / "review_dates.csv", parse_dates=["cut_off", "implement"])
    shares = known.reindex([closes.index[0], *reviews["cut_off"]], method="ffill")
    shares.index = pd.DatetimeIndex([closes.index[0], *reviews["implement"]])
    return Market(closes, shares)


def numpy_formula(market: Market) -> Calculation:
    """The level formula for every day at once: yesterday's shares at both days' prices."""
    closes = np.ascontiguousarray(market.closes.to_numpy())
    held = np.ascontiguousarray(market.shares.reindex(market.closes.index).ffill().to_numpy())[:-1]

    def calculate() -> Levels:
        growth = np.einsum("ij,ij->i", held, closes[1:]) / np.einsum("ij,ij->i", held, closes[:-1])
        return BASE_VALUE * np.concatenate(([1.0], np.cumprod(growth)))

    return calculate


def numpy_blas(market: Market) -> Calculation:
    """One matrix product for each quarter, which holds only while no event or rate intervenes."""
    closes = np.ascontiguousarray(market.closes.to_numpy())
    shares = np.ascontiguousarray(market.shares.to_numpy())
    starts = market.closes.index.get_indexer(market.shares.index)

    def calculate() -> Levels:
        levels = np.full(len(closes), BASE_VALUE)
        for held, start, end in zip(shares, starts, [*starts[1:], len(closes) - 1], strict=True):
            values = closes[start : end + 1] @ held
            levels[start : end + 1] = levels[start] * values / values[0]
        return levels

    return calculate


def vectorbt(market: Market) -> Calculation:
    """Orders on review days only, in arrays sized for them, with the sales of each day first."""
    import vectorbt as vbt

    targets = market.weights().reindex(market.closes.index)
    # Sorted here once, because call_seq="auto" sorts by insertion inside the timed call.
    order = np.tile(np.arange(targets.shape[1]), (len(targets), 1))
    before = (market.shares.shift() * market.closes.loc[market.shares.index]).fillna(0)
    drifted = before.div(before.sum(axis=1), axis=0).fillna(0)
    days = market.closes.index.get_indexer(market.shares.index)
    order[days] = np.argsort((market.weights() - drifted).to_numpy(), axis=1)

    def calculate() -> Levels:
        portfolio = vbt.Portfolio.from_orders(
            market.closes,
            size=targets,
            size_type="targetpercent",
            group_by=True,
            cash_sharing=True,
            call_seq=order,
            init_cash=1e12,
            max_orders=market.shares.size,
            max_logs=0,
            freq="1D",
        )
        values: Levels = portfolio.value().to_numpy()
        return values * (BASE_VALUE / 1e12)

    return calculate


def bt(market: Market) -> Calculation:
    """Fractional positions, trades on review days only, and no statistics or progress bar."""
    import bt as library

    def calculate() -> Levels:
        steps = [library.algos.WeighTarget(market.weights()), library.algos.Rebalance()]
        test = library.Backtest(
            library.Strategy("index", steps),
            market.closes,
            integer_positions=False,
            progress_bar=False,
        )
        test.run()
        levels: Levels = test.strategy.prices.loc[market.closes.index].to_numpy()
        return levels

    return calculate


ENGINES = {engine.__name__: engine for engine in (numpy_formula, numpy_blas, vectorbt, bt)}


def main(mode: str, engine: str, folder: str, out: str, runs: str = "0") -> None:
    market = read(Path(folder))
    calculate = ENGINES[engine](market)
    levels = calculate()
    for _ in range(int(runs) if mode == "memory" else 0):
        start = time.perf_counter()
        calculate()
        print(time.perf_counter() - start)
    pd.Series(levels, index=market.closes.index, name="level").to_csv(out)


if __name__ == "__main__":
    main(*sys.argv[1:])
