import { Vector3 } from "three";
import { axisTones, tones } from "./shapes";
import type { Stage } from "./stage";

export interface Mark {
  at: Vector3;
  text: string;
  colour: string;
  /** Also ring the point itself. */
  ring?: boolean;
}

const lineHeight = 15;
const mostMarks = 400;

/** Draws text, a picked line and the global axes over the model. Earlier marks win: one that would cover another is left out. */
export function drawOverlay(canvas: HTMLCanvasElement, stage: Stage, marks: Mark[], trace: Vector3[], density = devicePixelRatio): void {
  const context = canvas.getContext("2d");
  if (!context) return;
  canvas.width = stage.width * density;
  canvas.height = stage.height * density;
  context.scale(density, density);
  context.textBaseline = "middle";
  const family = getComputedStyle(canvas).fontFamily;
  drawTrace(
    context,
    trace.map((point) => stage.project(point)),
  );

  const taken: { x: number; y: number; width: number }[] = [];
  for (const { at, text, colour, ring } of marks) {
    if (taken.length === mostMarks) break;
    const point = stage.project(at.clone());
    if (point.x < 0 || point.x > stage.width || point.y < 0 || point.y > stage.height) continue;
    context.font = `${ring ? 600 : 400} 12px ${family}`;
    const width = context.measureText(text).width;
    const place = [-11, 11]
      .flatMap((down) => [7, -7 - width].map((across) => ({ x: point.x + across, y: point.y + down, width })))
      .filter(({ x }) => x >= 0 && x + width <= stage.width)
      .find(({ x, y }) => taken.every((other) => Math.abs(other.y - y) > lineHeight || x > other.x + other.width || other.x > x + width));
    if (!place) continue;
    taken.push(place);
    context.fillStyle = "#ffffffe8";
    context.beginPath();
    context.roundRect(place.x - 3, place.y - 8, width + 6, lineHeight, 3);
    context.fill();
    context.fillStyle = colour;
    context.fillText(text, place.x, place.y);
    if (!ring) continue;
    Object.assign(context, { strokeStyle: colour, fillStyle: "#ffffff", lineWidth: 1.5 });
    context.beginPath();
    context.arc(point.x, point.y, 3.5, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
  }
  context.font = `italic 12px ${family}`;
  drawTriad(context, stage);
}

function drawTrace(context: CanvasRenderingContext2D, pixels: Vector3[]): void {
  const path = new Path2D();
  for (const { x, y } of pixels) path.lineTo(x, y);
  for (const { x, y } of pixels.filter((_, i) => i === 0 || i === pixels.length - 1)) {
    path.moveTo(x + 3, y);
    path.arc(x, y, 3, 0, 2 * Math.PI);
  }
  for (const style of [
    { strokeStyle: "#ffffff", lineWidth: 4 },
    { strokeStyle: tones.ink, lineWidth: 1.5 },
  ])
    Object.assign(context, style).stroke(path);
}

function drawTriad(context: CanvasRenderingContext2D, stage: Stage): void {
  context.translate(42, stage.height - 42);
  context.textAlign = "center";
  axisTones.forEach((colour, axis) => {
    const { x, y } = new Vector3().setComponent(axis, 1).transformDirection(stage.camera.matrixWorldInverse);
    if (Math.hypot(x, y) < 0.05) return;
    Object.assign(context, { strokeStyle: colour, fillStyle: colour, lineWidth: 1.5 });
    context.beginPath();
    context.moveTo(0, 0);
    context.lineTo(26 * x, -26 * y);
    context.stroke();
    context.fillText("xyz"[axis], 34 * x, -34 * y);
  });
}
