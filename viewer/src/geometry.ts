import { Box3 } from "three";
import { type Field, readFloats, readIndices, readValues, type Scene, type Values } from "./payload";

/** The scene's arrays, unpacked; or those of the parts that are shown. */
export type Geometry = Awaited<ReturnType<typeof readGeometry>>;

export async function readGeometry(scene: Scene) {
  const [positions, memberAxes] = await Promise.all([scene.positions, scene.memberAxes].map(readFloats));
  const [triangles, edges, outline, lines, tetrahedra, memberSpans] = await Promise.all(
    [scene.triangles, scene.edges, scene.outline, scene.lines, scene.tetrahedra, scene.memberSpans].map(readIndices),
  );
  const [joints, memberSections, memberShapes] = await Promise.all(
    [scene.joints, scene.memberSections, scene.memberShapes].map(readIndices),
  );
  const members = Array.from(memberShapes, (_, member) => member);
  const { size, shapes, regions } = scene;
  const bounds = new Box3().setFromArray(positions);
  return {
    positions,
    triangles,
    joints,
    edges,
    outline,
    lines,
    tetrahedra,
    memberSpans,
    memberAxes,
    memberSections,
    memberShapes,
    members,
    shapes,
    regions,
    bounds,
    size,
  };
}

/** Interleaves the three components of a displacement, and finds its greatest length. */
export async function readMotion(components: Values[]): Promise<{ vectors: Float32Array; largest: number }> {
  const [x, y, z] = await Promise.all(components.map(readValues));
  const vectors = new Float32Array(3 * x.length);
  let largest = 0;
  for (let i = 0; i < x.length; i++) {
    const [u, v, w] = [x[i] || 0, y[i] || 0, z[i] || 0];
    vectors[3 * i] = u;
    vectors[3 * i + 1] = v;
    vectors[3 * i + 2] = w;
    largest = Math.max(largest, u * u + v * v + w * w);
  }
  return { vectors, largest: Math.sqrt(largest) };
}

export function readField({ values }: Field, vectors: Float32Array = new Float32Array()): Promise<Float64Array> | Float64Array {
  if ("block" in values) return readValues(values);
  const along = (vertex: number, axis: number) => vectors[3 * vertex + axis];
  return new Float64Array(vectors.length / 3).map(
    (_, i) => values.factor * (values.component < 3 ? along(i, values.component) : Math.hypot(along(i, 0), along(i, 1), along(i, 2))),
  );
}

/** Where a triangle's corners start in a list of triangles, or -1. */
export const indexOfTriangle = (list: Uint32Array, [a, b, c]: number[]): number =>
  list.findIndex((vertex, i) => i % 3 === 0 && vertex === a && list[i + 1] === b && list[i + 2] === c);

/** The coordinates of the listed vertices, one after another. */
export function gather(
  positions: Float32Array,
  vertices: Uint32Array,
  into: Float32Array = new Float32Array(3 * vertices.length),
): Float32Array {
  for (let i = 0; i < into.length; i++) into[i] = positions[3 * vertices[Math.floor(i / 3)] + (i % 3)];
  return into;
}
