// Draws an index's levels. Drag to zoom in; double-click to zoom out.
"use strict";

for (const box of document.querySelectorAll("[data-levels]")) {
  const colour = (name) => () => getComputedStyle(box).getPropertyValue(name);
  const names = box.dataset.names.split(",");
  const size = () => ({ width: box.clientWidth, height: 230 });
  const axis = {
    stroke: colour("--muted"),
    font: "11px " + getComputedStyle(box).fontFamily,
    grid: { stroke: colour("--rule"), width: 1 },
    ticks: { show: false },
  };
  // Away from the pointer, the legend shows the last day.
  const shown = (format) => (plot, value, series, point) => format(plot.data[series].at(point ?? -1));
  const line = (label, name, width) => ({ label, stroke: colour(name), width, value: shown((level) => level?.toFixed(3) ?? "withheld") });
  const day = (seconds) => new Date(seconds * 1000).toISOString().slice(0, 10);
  const chart = new uPlot(
    {
      ...size(),
      tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), "Etc/UTC"),
      axes: [
        { ...axis, size: 30, space: 70, incrs: [1, 7, 30, 90, 180, 365, 730, 1825].map((days) => days * 86400), values: (_, ticks) => ticks.map(day) },
        { ...axis, size: 46 },
      ],
      series: [
        { label: "Day", value: shown(day) },
        ...names.map((label, i) => line(label, ["--accent", "--good", "--wait"][i], i === 0 ? 1.75 : 1)),
      ],
    },
    JSON.parse(box.dataset.levels),
    box,
  );
  new ResizeObserver(() => chart.setSize(size())).observe(box);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => chart.redraw());
}
