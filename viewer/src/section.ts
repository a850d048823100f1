import { type Plane, Vector3 } from "three";
import type { Patch } from "./picking";

/** Cuts tetrahedra with a plane. Returns the triangles of the cut, with all that their corners hold interpolated along the cut edges. */
export function cut(tetrahedra: Uint32Array, { positions, rest, uv }: Patch, plane: Plane): Patch {
  const point = new Vector3();
  const distances = new Float64Array(positions.length / 3).map((_, i) => plane.distanceToPoint(point.fromArray(positions, 3 * i)));
  const crossed: number[] = [];
  for (let first = 0; first < tetrahedra.length; first += 4) {
    let below = 0;
    for (let k = 0; k < 4; k++) below += Number(distances[tetrahedra[first + k]] < 0);
    if (below === 0 || below === 4) continue;
    const [a, b, c, d] = tetrahedra.slice(first, first + 4).sort((p, q) => distances[p] - distances[q]);
    crossed.push(...(below === 1 ? [a, b, a, c, a, d] : below === 3 ? [a, d, b, d, c, d] : [a, c, a, d, b, d, a, c, b, d, b, c]));
  }

  const between = (values: Float32Array, stride: number) =>
    new Float32Array((stride * crossed.length) / 2).map((_, i) => {
      const [edge, k] = [Math.floor(i / stride), i % stride];
      const [a, b] = [crossed[2 * edge], crossed[2 * edge + 1]];
      const t = distances[a] / (distances[a] - distances[b]);
      return (1 - t) * values[stride * a + k] + t * values[stride * b + k];
    });
  return { positions: between(positions, 3), rest: between(rest, 3), uv: between(uv, 2) };
}
