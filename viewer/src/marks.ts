import { Vector2, Vector3 } from "three";
import type { Body } from "./body";
import { magnitudeOf } from "./colouring";
import { formatValue } from "./format";
import type { Mark } from "./overlay";
import type { Field, Label, Scene } from "./payload";
import { pickerOf } from "./picking";
import { axisTones, tones } from "./shapes";
import type { Stage } from "./stage";

export const plainMarks = (labels: Label[], colour: string): Mark[] =>
  labels.map(({ at, text }) => ({ at: new Vector3(...at), text, colour }));

const vertexOf = (body: Body, index: number) => new Vector3().fromArray(body.positions, 3 * index);

/** A field's extremes, but for those in parts that are hidden. */
export const extremeMarks = (field: Field, body: Body): Mark[] =>
  field.marks
    .filter(({ vertex }) => vertex < 0 || body.shows(vertex))
    .map(({ name, value, at, vertex }) => ({
      at: vertex < 0 ? new Vector3(...at) : vertexOf(body, vertex),
      text: `${name} ${formatValue(value, magnitudeOf(field))} ${field.unit}`,
      colour: name === "singular" ? tones.beyond : tones.ink,
      ring: true,
    }));

export function nameMarks({ nodeLabels, memberNames }: Scene, body: Body): Mark[] {
  const { members, memberSpans } = body.shown;
  const middle = (member: number) => vertexOf(body, memberSpans[2 * member]).lerp(vertexOf(body, memberSpans[2 * member + 1]), 0.5);
  const named = memberNames.length > 0 ? members : [];
  return [
    ...plainMarks(nodeLabels, tones.ink),
    ...named.map((member) => ({ at: middle(member), text: memberNames[member], colour: axisTones[2] })),
  ];
}

/** Says of an extreme that it lies behind what is seen at its place. */
export function noteHidden(mark: Mark, stage: Stage, body: Body): Mark {
  if (!mark.ring) return mark;
  const point = stage.project(mark.at.clone());
  const pixel = new Vector2(point.x, point.y);
  if ((body.cuttingPlane?.distanceToPoint(mark.at) ?? 0) < 0) return { ...mark, text: `${mark.text} (cut away)` };
  const isBehind = (pickerOf(stage, body, pixel, pixel, false)(pixel)?.depth ?? point.z) < point.z - 0.003;
  return isBehind ? { ...mark, text: `${mark.text} (behind)` } : mark;
}
