import type { Colouring } from "./colouring";
import { element } from "./dom";
import { formatShort } from "./format";
import type { Field, Scale } from "./payload";
import { tones } from "./shapes";

export const headingOf = ({ name, unit }: Field): string => (unit === "" ? name : `${name} (${unit})`);

/** The boundaries of bands that have room in a width of pixels, with their places from 0 to 1. They are counted from zero. */
export function ticksOf({ low, high, bands }: Scale, width: number): { place: number; text: string }[] {
  if (low === high) return [{ place: 0.5, text: formatShort(low) }];
  const step = (high - low) / bands;
  const ticks = Array.from({ length: bands + 1 }, (_, band) => ({
    place: band / bands,
    text: formatShort(low + band * step, Math.max(-low, high)),
  }));
  const every = Math.ceil(((7 * Math.max(...ticks.map(({ text }) => text.length)) + 10) * bands) / width);
  return ticks.filter((_, band) => (Math.round(low / step) + band) % every === 0);
}

/** The bands from the low end of the scale to its high one, with a point at an end that the field passes. */
export function drawLegend(host: HTMLElement, { field, scale, bands, clips }: Colouring): void {
  host.replaceChildren();
  if (!field) return;
  const ends = ["below", "above"]
    .filter((_, end) => clips[end])
    .map((name) => element("u", { class: name, style: `background:${tones.beyond}` }));
  const ticks = element("div", { class: "ticks" });
  host.append(
    element("b", {}, headingOf(field)),
    element("div", { class: "bands" }, ...bands.map((colour) => element("i", { style: `background:${colour}` })), ...ends),
    ticks,
  );
  ticks.append(...ticksOf(scale, ticks.clientWidth).map(({ place, text }) => element("span", { style: `left:${100 * place}%` }, text)));
}
