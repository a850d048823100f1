import { type Plane, type Vector2, Vector3 } from "three";
import type { Body } from "./body";
import type { Stage } from "./stage";

/** Vertices as they are drawn and as they lie at rest, with the texture coordinates from which values can be read back. */
export interface Patch {
  positions: Float32Array;
  rest: Float32Array;
  uv: Float32Array;
}

/** A point of a patch, as a weighted sum of vertices. */
export interface Hit {
  patch: Patch;
  vertices: number[];
  weights: number[];
  depth: number;
}

/** Interpolates component `offset` of an array that holds `stride` numbers a vertex. */
export const interpolate = (hit: Hit, array: ArrayLike<number>, stride = 1, offset = 0): number =>
  hit.vertices.reduce((sum, vertex, k) => sum + hit.weights[k] * array[stride * vertex + offset], 0);

export const pointOf = (hit: Hit, positions: Float32Array): Vector3 =>
  new Vector3(...[0, 1, 2].map((axis) => interpolate(hit, positions, 3, axis)));

/** How near to a member, in pixels, the pointer has to be. */
const reach = 9;

/** Finds what is seen of a body at pixels between two, which may be the same: its surface, its cut face or a member. */
export function pickerOf(stage: Stage, body: Body, from: Vector2, to = from, withLines = true): (pixel: Vector2) => Hit | undefined {
  const { triangles, lines } = body.shown;
  const outside = new Screened(stage, body, from, to, triangles);
  const inside = body.section && new Screened(stage, body.section, from, to);
  return (pixel) => {
    const outer = outside.pick(pixel, withLines ? lines : undefined, body.cuttingPlane);
    const inner = inside?.pick(pixel);
    // Through a hollow cut the far side of the skin is seen, which is drawn without values.
    if (outer && body.cuttingPlane && !inside && outside.facesAway(outer)) return undefined;
    return inner && (!outer || inner.depth < outer.depth) ? inner : outer;
  };
}

/** A patch in pixels, with those of its triangles (all its vertices in threes, by default) that a segment may cross. */
class Screened {
  private readonly screen: Float32Array;
  private readonly near: number[][] = [];

  constructor(
    stage: Stage,
    private readonly patch: Patch,
    from: Vector2,
    to: Vector2,
    faces?: Uint32Array,
  ) {
    const screen = stage.projectAll(patch.positions);
    const [dx, dy] = from.equals(to) ? [1, 0] : [to.x - from.x, to.y - from.y];
    const side = (vertex: number) => (screen[3 * vertex] - from.x) * dy - (screen[3 * vertex + 1] - from.y) * dx;
    for (let i = 0; i < (faces?.length ?? screen.length / 3); i += 3) {
      const a = faces ? faces[i] : i;
      const b = faces ? faces[i + 1] : i + 1;
      const c = faces ? faces[i + 2] : i + 2;
      const slack = 0.01 * Math.hypot(dx, dy);
      if (Math.min(side(a), side(b), side(c)) <= slack && Math.max(side(a), side(b), side(c)) >= -slack) this.near.push([a, b, c]);
    }
    this.screen = screen;
  }

  pick({ x, y }: Vector2, lines?: Uint32Array, clip?: Plane): Hit | undefined {
    const { screen, patch } = this;
    let best: Hit | undefined;
    const consider = (vertices: number[], weights: number[], bias: number) => {
      const hit = { patch, vertices, weights, depth: 0 };
      hit.depth = interpolate(hit, screen, 3, 2) + bias;
      if (clip && clip.distanceToPoint(pointOf(hit, patch.positions)) < 0) return;
      if (!best || hit.depth < best.depth) best = hit;
    };
    const area = (a: number, b: number) => (screen[3 * a] - x) * (screen[3 * b + 1] - y) - (screen[3 * b] - x) * (screen[3 * a + 1] - y);

    for (const [a, b, c] of this.near) {
      const whole = area(a, b) + area(b, c) + area(c, a);
      const [u, v] = [area(b, c) / whole, area(c, a) / whole];
      if (Math.min(u, v, 1 - u - v) >= -1e-4) consider([a, b, c], [u, v, 1 - u - v], 0);
    }

    for (let i = 0; lines && i < lines.length; i += 2) {
      const [a, b] = [lines[i], lines[i + 1]];
      const [ax, ay] = [screen[3 * a] - x, screen[3 * a + 1] - y];
      const [dx, dy] = [screen[3 * b] - x - ax, screen[3 * b + 1] - y - ay];
      const t = Math.max(0, Math.min(1, -(ax * dx + ay * dy) / (dx * dx + dy * dy || 1)));
      const distance = Math.hypot(ax + t * dx, ay + t * dy);
      // A member wins over the face that it lies on, and the closer of two members over the other.
      if (distance < reach) consider([a, b], [1 - t, t], 0.01 * (distance / reach - 1));
    }
    return best;
  }

  facesAway({ vertices }: Hit): boolean {
    const [a, b, c] = vertices.map((vertex) => new Vector3().fromArray(this.screen, 3 * vertex));
    return c !== undefined && b.sub(a).cross(c.sub(a)).z > 0;
  }
}
