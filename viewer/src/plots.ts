import uPlot from "uplot";
import { element, readJson } from "./dom";
import { formatShort } from "./format";
import type { Plot } from "./payload";

/** Round values on a logarithmic axis: decades, or steps within them when it spans few. */
function logTicks(low: number, high: number): number[] {
  const span = Math.log10(high / low);
  const multiples = span < 0.8 ? [1, 1.5, 2, 3, 4, 5, 6, 8] : span < 2.5 ? [1, 2, 5] : [1];
  const ticks: number[] = [];
  for (let power = Math.floor(Math.log10(low)); 10 ** power <= high; power += Math.max(1, Math.ceil(span / 7)))
    ticks.push(...multiples.map((multiple) => multiple * 10 ** power));
  return ticks.filter((tick) => tick >= low && tick <= high);
}

function scale({ log }: Plot["x"], isUpright = false): uPlot.Scale {
  // A curve that is all but flat gets room, or its ticks would read the same.
  const isFlat = (low: number, high: number) => high - low < 0.01 * Math.abs(high);
  if (!log)
    return {
      time: false,
      ...(isUpright && {
        range: (_, low, high) =>
          isFlat(low, high) ? [low - 0.01 * Math.abs(low), high + 0.01 * Math.abs(high)] : uPlot.rangeNum(low, high, 0.1, true),
      }),
    };
  return {
    time: false,
    distr: 3,
    range: (_, low, high) => {
      const margin = high > low ? (high / low) ** 0.04 : 2;
      return [low / margin, high * margin];
    },
  };
}

function axis({ label, log }: Plot["x"], size: number, font: string): uPlot.Axis {
  const common = { label, size, font, labelFont: font, labelSize: 20, stroke: "#55606d", grid: { stroke: "#dde2e8", width: 1 } };
  if (!log) return { ...common, values: (_, ticks) => ticks.map((tick) => formatShort(tick, Math.max(...ticks.map(Math.abs)))) };
  return {
    ...common,
    splits: (_, __, low, high) => logTicks(low, high),
    filter: (_, ticks) => ticks,
    values: (_, ticks) => ticks.map((tick) => formatShort(tick).replace(/^1×/, "")),
  };
}

/** Puts a live plot in place of a figure's static one, which stays for printing. */
export function enlivenPlot(script: Element): void {
  script.parentElement?.classList.add("enlivened");
  if (script.parentElement) drawPlot(script.parentElement, readJson<Plot>(script));
}

/** Adds a plot that can be zoomed and read off. */
export function drawPlot(parent: HTMLElement, plot: Plot): void {
  const readout = element("output", { class: "readout" });
  const host = element("div", { class: "live-plot", title: "Drag to zoom; double-click to see all." });
  parent.append(host);

  const read = ({ data, cursor: { idx } }: uPlot) => {
    const [x, ...ys] = typeof idx === "number" ? data.map((column) => column[idx]) : [];
    const values = ys.flatMap((y) => (typeof y === "number" ? [formatShort(y)] : []));
    readout.value = typeof x === "number" ? `${values.join(", ")} at ${formatShort(x)}` : "";
  };
  const font = `13px ${getComputedStyle(host).fontFamily}`;
  const size = () => ({ width: host.clientWidth || 400, height: 290 });
  const chart = new uPlot(
    {
      ...size(),
      scales: { x: scale(plot.x), y: scale(plot.y, true) },
      axes: [axis(plot.x, 32, font), axis(plot.y, 62, font)],
      legend: { show: false },
      hooks: { setCursor: [read] },
      series: [
        {},
        ...plot.series.map(({ colour, dashed }) => ({
          stroke: colour,
          dash: dashed ? [5, 5] : [],
          width: 1.6,
          // Curves whose points differ are joined with gaps, which are not their own.
          spanGaps: plot.series.length > 1,
          pxAlign: false,
          points: { show: plot.markers, size: 7, fill: colour },
        })),
      ],
    },
    uPlot.join(plot.series.map(({ x, y }) => [x, y])),
    host,
  );
  const key = plot.series
    .filter(({ name }) => name)
    .map(({ name, colour }) => element("span", {}, element("i", { style: `background:${colour}` }), name));
  host.append(readout, element("div", { class: "key" }, ...key));
  new ResizeObserver(() => {
    if (host.clientWidth > 0 && host.clientWidth !== chart.width) chart.setSize(size());
  }).observe(host);
}
