import { Vector2, type Vector3 } from "three";
import type { Body } from "./body";
import type { Colouring } from "./colouring";
import { element } from "./dom";
import { headingOf } from "./legend";
import type { Scene } from "./payload";
import { type Hit, pickerOf, pointOf } from "./picking";
import { drawPlot } from "./plots";
import { lineOf, onModel, placesOf, valueAt } from "./reading";
import { tones } from "./shapes";
import type { Stage } from "./stage";

const samples = 200;

/** What follows a click on the model: its places, to copy into a model file, and the values along a line from it. */
export class Inspector {
  readonly host = element("div", { class: "inspector", hidden: "" });
  private readonly plot = element("div");
  /** The picked point, or the two ends of the picked line. */
  private ends: Hit[] = [];
  /** The points of the line, which follows what was seen between its ends. They are missing where nothing was. */
  private line: (Hit | undefined)[] = [];
  private awaitsEnd = false;

  constructor(
    private readonly scene: Scene,
    private readonly colouring: Colouring,
    private readonly changed: () => void,
  ) {}

  /** The picked point or line, where it is now drawn. */
  get trace(): Vector3[] {
    return (this.line.length > 0 ? this.line : this.ends).flatMap((hit) => (hit ? [pointOf(hit, hit.patch.positions)] : []));
  }

  click(pixel: Vector2, stage: Stage, body: Body): void {
    const seen = pickerOf(stage, body, pixel)(pixel);
    const hit = seen && onModel(seen, body);
    if (!hit && this.awaitsEnd) return;
    this.ends = hit ? [...(this.awaitsEnd ? this.ends : []), hit] : [];
    this.line = this.awaitsEnd ? this.follow(stage, body) : [];
    const places = this.awaitsEnd ? [["Line", lineOf(this.ends, this.scene)]] : hit ? placesOf(hit, body, this.scene) : [];
    const start = element("button", { type: "button" }, "Plot along a line from here");
    start.addEventListener("click", () => {
      this.awaitsEnd = true;
      start.replaceWith(element("span", { role: "status" }, "Click the line's other end."));
    });
    this.host.replaceChildren(...places.map(([noun, text]) => copyable(noun, text)), this.awaitsEnd ? this.plot : start);
    this.host.hidden = !hit;
    this.awaitsEnd = false;
    this.replot();
    this.changed();
  }

  /** Forgets what was picked on a face that is no longer there, or all of it. */
  forget(isGone: (hit: Hit) => boolean = () => true): void {
    if (![...this.ends, ...this.line].some((hit) => hit && isGone(hit))) return;
    [this.ends, this.line, this.awaitsEnd, this.host.hidden] = [[], [], false, true];
  }

  /** Plots the field that is now shown. */
  replot(): void {
    const { field } = this.colouring;
    const [x, y]: [number[], (number | null)[]] = [[], []];
    let [distance, isBroken] = [0, false];
    let last: Vector3 | undefined;
    for (const hit of this.line) {
      const [point, value] = [hit && pointOf(hit, hit.patch.rest), hit && valueAt(hit, this.colouring)];
      distance += point?.distanceTo(last ?? point) ?? 0;
      last = point ?? last;
      if (value === undefined) isBroken = x.length > 0;
      if (value === undefined || x.at(-1) === distance) continue;
      if (isBroken) x.push((x[x.length - 1] + distance) / 2);
      x.push(distance);
      y.push(...(isBroken ? [null, value] : [value]));
      isBroken = false;
    }
    this.plot.replaceChildren();
    if (!field || x.length < 2) {
      this.plot.append("The field that is shown has no values along this line.");
      return;
    }
    const axis = (label: string) => ({ label, log: false });
    const series = [{ name: "", colour: tones.accent, dashed: false, x, y }];
    drawPlot(this.plot, { x: axis(`Distance (${this.scene.lengthUnit})`), y: axis(headingOf(field)), markers: false, series });
  }

  /** Members are followed only by a line that starts and ends on them. */
  private follow(stage: Stage, body: Body): (Hit | undefined)[] {
    const [from, to] = this.ends.map((hit) => new Vector2().copy(stage.project(pointOf(hit, hit.patch.positions))));
    const isOnMembers = this.ends.every(({ vertices }) => vertices.length === 2);
    const pick = pickerOf(stage, body, from, to, isOnMembers);
    return Array.from({ length: samples + 1 }, (_, step) => pick(from.clone().lerp(to, step / samples)));
  }
}

function copyable(noun: string, text: string): HTMLElement {
  const shown = element("input", { readonly: "", value: text, size: String(text.length), "aria-label": `${noun}, as a place` });
  const button = element("button", { type: "button", "aria-label": `Copy the ${noun.toLowerCase()}` }, "Copy");
  button.addEventListener("click", async () => {
    // Where the page may not write to the clipboard, the text is at least selected.
    shown.select();
    await navigator.clipboard?.writeText(text).then(
      () => button.replaceChildren("Copied"),
      () => {},
    );
  });
  return element("span", { class: "place" }, noun, shown, button);
}
