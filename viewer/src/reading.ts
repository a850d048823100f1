import { Triangle, Vector3 } from "three";
import type { Body } from "./body";
import { type Colouring, magnitudeOf } from "./colouring";
import { formatShort, formatValue } from "./format";
import { indexOfTriangle } from "./geometry";
import type { Scene } from "./payload";
import { type Hit, interpolate, pointOf } from "./picking";

/** Neighbouring triangles are on one curved surface if the angle between them, in radians, is between these. */
const [flat, crease] = [1e-3, 0.6];

export const valueAt = (hit: Hit, colouring: Colouring): number | undefined =>
  colouring.valueAt(interpolate(hit, hit.patch.uv, 2), interpolate(hit, hit.patch.uv, 2, 1));

/** The value, the member and the undeformed coordinates of a point, a line each. */
export function describePoint(hit: Hit, body: Body, scene: Scene, colouring: Colouring): string {
  const [{ field }, value, member] = [colouring, valueAt(hit, colouring), memberAt(hit, body, scene)];
  const point = coordinatesOf(pointOf(hit, hit.patch.rest), scene).map((one) => formatShort(one, scene.size));
  return [
    ...(field && value !== undefined ? [`${field.name}: ${formatValue(value, magnitudeOf(field))} ${field.unit}`] : []),
    ...(member === undefined ? [] : [`Member ${member}`]),
    `at (${point.join(", ")}) ${scene.lengthUnit}`,
  ].join("\n");
}

/** The ways to name a point in a model file, each after what it selects. */
export function placesOf(hit: Hit, body: Body, scene: Scene): [string, string][] {
  const point = pointOf(hit, hit.patch.rest);
  const places: [string, string][] = [
    [
      "Point",
      `{${coordinatesOf(point, scene)
        .map((value, axis) => `${"xyz"[axis]}: ${value}`)
        .join(", ")}}`,
    ],
  ];
  const node = scene.nodeLabels.find(({ at }) => point.distanceTo(new Vector3(...at)) < 0.01 * scene.size);
  const member = memberAt(hit, body, scene);
  const region = hit.patch === body && hit.vertices.length === 3 ? body.regionOf(hit.vertices) : undefined;
  if (node) places.push(["Node", quoted(node.text)]);
  if (member !== undefined) places.push(["Member", quoted(member)]);
  if (region?.solid && indexOfTriangle(body.shown.joints, hit.vertices) < 0) {
    // The middle of a triangle is clear of the edges that the face shares with others.
    const middle = listed(pointOf({ ...hit, weights: [1 / 3, 1 / 3, 1 / 3] }, body.rest), scene);
    places.push(["Face", `{face: ${middle}${scene.regions.length > 1 ? `, of: ${quoted(region.name)}` : ""}}`]);
  }
  if (region) places.push(["Region", quoted(region.name)]);
  return places;
}

export const lineOf = (ends: Hit[], scene: Scene): string =>
  `{line: [${ends.map((hit) => listed(pointOf(hit, hit.patch.rest), scene)).join(", ")}]}`;

/** Of a triangle on a curved surface only the corners lie on the model, so the nearest is taken. */
export function onModel(hit: Hit, body: Body): Hit {
  if (hit.patch !== body || hit.vertices.length < 3) return hit;
  const { triangles } = body.shown;
  const normalOf = (corners: Iterable<number>) =>
    new Triangle(...[...corners].map((vertex) => new Vector3().fromArray(body.rest, 3 * vertex))).getNormal(new Vector3());
  const own = normalOf(hit.vertices);
  const isCurved = triangles.some((vertex, i) => {
    const angle = hit.vertices.includes(vertex) ? own.angleTo(normalOf(triangles.subarray(i - (i % 3), i - (i % 3) + 3))) : 0;
    return angle > flat && angle < crease;
  });
  const greatest = hit.weights.indexOf(Math.max(...hit.weights));
  return isCurved ? { ...hit, weights: hit.weights.map((_, k) => Number(k === greatest)) } : hit;
}

function memberAt({ vertices }: Hit, body: Body, scene: Scene): string | undefined {
  const end = body.shown.memberSpans.findIndex((vertex, i) => i % 2 === 1 && vertex > vertices[0]);
  return vertices.length === 2 ? scene.memberNames[end >> 1] : undefined;
}

/** Rounded to about the digits that float32 has kept. */
function coordinatesOf(point: Vector3, { origin, plane, size }: Scene): number[] {
  const decimals = Math.max(0, Math.ceil(6 - Math.log10(size)));
  return [...point].slice(0, plane ? 2 : 3).map((value, axis) => Number((value + origin[axis]).toFixed(decimals)) + 0);
}

const listed = (point: Vector3, scene: Scene) => `[${coordinatesOf(point, scene).join(", ")}]`;

const quoted = (name: string) => (/^[\p{L}_][\p{L}\p{N}_-]*$/u.test(name) ? name : JSON.stringify(name));
