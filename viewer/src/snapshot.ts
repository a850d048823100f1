import type { Colouring } from "./colouring";
import { element } from "./dom";
import { headingOf, ticksOf } from "./legend";
import { tones } from "./shapes";

const legendHeight = 60;
const barWidth = 400;

/** The pixels of the file to one of the page. */
export const sharpness = 2;

/** Saves the layers of the view, which have just been drawn, as one PNG file with the caption and the legend. */
export function saveView(layers: HTMLCanvasElement[], caption: string, colouring: Colouring, name: string): void {
  const { clientWidth: width, clientHeight: height } = layers[0];
  const canvas = element("canvas");
  canvas.width = sharpness * width;
  canvas.height = sharpness * (height + (colouring.field ? legendHeight : 0));
  const context = canvas.getContext("2d");
  if (!context) return;
  context.fillStyle = "#ffffff";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(sharpness, sharpness);
  for (const layer of layers) context.drawImage(layer, 0, 0, width, height);
  Object.assign(context, { font: `13px ${getComputedStyle(layers[0]).fontFamily}`, fillStyle: tones.ink });
  context.fillText(caption, 12, 22);
  const bar = Math.min(barWidth, width - 80);
  context.translate((width - bar) / 2, height + 22);
  drawBar(context, colouring, bar);
  const file = `${name.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") || "view"}.png`;
  element("a", { href: canvas.toDataURL("image/png"), download: file }).click();
}

function drawBar(context: CanvasRenderingContext2D, { field, scale, bands, clips }: Colouring, width: number): void {
  if (!field) return;
  context.textAlign = "center";
  context.fillText(headingOf(field), width / 2, -6);
  for (const { place, text } of ticksOf(scale, width)) context.fillText(text, place * width, 26);
  bands.forEach((colour, band) => {
    context.fillStyle = colour;
    context.fillRect((band * width) / bands.length, 0, width - (band * width) / bands.length, 11);
  });
  context.fillStyle = tones.beyond;
  if (clips[0]) context.fill(new Path2D("M0 0l-14 5.5L0 11z"));
  if (clips[1]) context.fill(new Path2D(`M${width} 0l14 5.5l-14 5.5z`));
}
