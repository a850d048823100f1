import { Vector3 } from "three";
import type { Body } from "./body";
import { type Colouring, magnitudeOf } from "./colouring";
import { formatShort, formatValue } from "./format";
import type { Scene } from "./payload";
import { type Hit, interpolate, pointOf } from "./picking";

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
  const point = exactPoint(hit, body);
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
  // The middle of a triangle is clear of the edges that the face shares with others.
  if (region?.solid) places.push(["Face", `{face: ${listed(pointOf({ ...hit, weights: [1 / 3, 1 / 3, 1 / 3] }, body.rest), scene)}}`]);
  if (region) places.push(["Region", quoted(region.name)]);
  return places;
}

export const lineOf = (ends: Hit[], body: Body, scene: Scene): string =>
  `{line: [${ends.map((hit) => listed(exactPoint(hit, body), scene)).join(", ")}]}`;

/** Of a triangle only the corners lie on a curved surface, so the nearest is taken. A member and a cut face are straight. */
function snapped(hit: Hit, body: Body): Hit {
  const nearest = hit.vertices[hit.weights.indexOf(Math.max(...hit.weights))];
  return hit.patch === body && hit.vertices.length === 3 ? { ...hit, vertices: [nearest], weights: [1] } : hit;
}

const exactPoint = (hit: Hit, body: Body) => pointOf(snapped(hit, body), hit.patch.rest);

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
