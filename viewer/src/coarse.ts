import type { Geometry } from "./geometry";

/** The boxes of the grid along the model's size. */
const boxes = 48;

/** Far fewer triangles on the same vertices: those in one box of a grid fall together (Rossignac and Borrel, 1993). */
export function coarseTriangles({ positions, triangles, size }: Geometry): Uint32Array {
  const firstInBox = new Map<number, number>();
  const standIn = (vertex: number) => {
    let box = 0;
    for (let axis = 0; axis < 3; axis++) box = 4 * boxes * box + Math.floor((boxes * positions[3 * vertex + axis]) / size);
    if (!firstInBox.has(box)) firstInBox.set(box, vertex);
    return firstInBox.get(box) ?? vertex;
  };
  const kept: number[] = [];
  for (let i = 0; i < triangles.length; i += 3) {
    const [a, b, c] = [standIn(triangles[i]), standIn(triangles[i + 1]), standIn(triangles[i + 2])];
    if (a !== b && b !== c && c !== a) kept.push(a, b, c);
  }
  return Uint32Array.from(kept);
}
