import { BufferAttribute, BufferGeometry, Mesh, type MeshLambertMaterial, ShapeUtils, Vector2 } from "three";
import type { Geometry } from "./geometry";
import type { Shape } from "./payload";

const mostVertices = 1_200_000;
const mostRings = 13;

const cornersOf = ({ loops }: Shape) => loops.reduce((sum, { start }) => sum + start.length / 2, 0);

/** How many copies of its outline a member may have along it; under 2 if the members have no shapes, or too many corners. */
export function ringsOf({ members, memberShapes, shapes }: Geometry): number {
  const corners = members.reduce((sum, member) => sum + cornersOf(shapes[memberShapes[member]]), 0);
  return corners === 0 ? 0 : Math.min(mostRings, Math.floor(mostVertices / corners));
}

/** The members as bodies of their true sections. Each ring of corners follows one of a member's vertices, without turning. */
export class Profiles extends Mesh<BufferGeometry, MeshLambertMaterial> {
  /** For each corner, the vertex that it follows and how far from that it lies. */
  private readonly anchors: number[] = [];
  private readonly offsets: number[] = [];

  constructor(geometry: Geometry, material: MeshLambertMaterial) {
    super(new BufferGeometry(), material);
    const triangles: number[] = [];
    const caps = geometry.shapes.map(capOf);
    const most = ringsOf(geometry);
    for (const member of geometry.members) {
      const kind = geometry.memberShapes[member];
      const [first, last] = geometry.memberSpans.subarray(2 * member, 2 * member + 2);
      const [rings, corners, start] = [Math.min(most, last - first + 1), cornersOf(geometry.shapes[kind]), this.anchors.length];
      for (let ring = 0; ring < rings; ring++) this.addRing(geometry, member, Math.round(first + (ring * (last - first)) / (rings - 1)));
      for (const corner of caps[kind]) triangles.push(start + corner);
      for (const corner of caps[kind]) triangles.push(start + (rings - 1) * corners + corner);
      for (let ring = 1; ring < rings; ring++) addSides(triangles, geometry.shapes[kind], start + (ring - 1) * corners, corners);
    }
    this.geometry.setIndex(new BufferAttribute(new Uint32Array(triangles), 1));
    this.geometry.setAttribute("position", new BufferAttribute(new Float32Array(this.offsets.length), 3));
    this.geometry.setAttribute("uv", new BufferAttribute(new Float32Array(2 * this.anchors.length), 2));
    this.frustumCulled = false;
  }

  follow(positions: Float32Array, uv: Float32Array): void {
    const { position, uv: own } = this.geometry.attributes;
    this.anchors.forEach((vertex, corner) => {
      for (let k = 0; k < 3; k++) position.array[3 * corner + k] = positions[3 * vertex + k] + this.offsets[3 * corner + k];
      for (let k = 0; k < 2; k++) own.array[2 * corner + k] = uv[2 * vertex + k];
    });
    position.needsUpdate = own.needsUpdate = true;
  }

  private addRing({ positions, memberSpans, memberAxes, memberShapes, shapes }: Geometry, member: number, vertex: number): void {
    const from = (other: number) =>
      Math.hypot(...[0, 1, 2].map((k) => positions[3 * other + k] - positions[3 * memberSpans[2 * member] + k]));
    const along = from(vertex) / from(memberSpans[2 * member + 1]);
    for (const { start, end } of shapes[memberShapes[member]].loops)
      for (let i = 0; i < start.length; i += 2) {
        const [y, z] = [i, i + 1].map((at) => start[at] + along * (end[at] - start[at]));
        this.anchors.push(vertex);
        for (let k = 0; k < 3; k++) this.offsets.push(y * memberAxes[6 * member + k] + z * memberAxes[6 * member + 3 + k]);
      }
  }
}

/** The corners of the triangles that close a member's end. */
function capOf({ loops }: Shape): number[] {
  const [outer, ...holes] = loops.map(({ start }) => start.flatMap((y, i) => (i % 2 ? [] : [new Vector2(y, start[i + 1])])));
  return outer ? ShapeUtils.triangulateShape(outer, holes).flat() : [];
}

/** Joins the ring that starts at a corner to the next one. */
function addSides(triangles: number[], { loops }: Shape, ring: number, corners: number): void {
  let first = ring;
  for (const { start } of loops) {
    const count = start.length / 2;
    for (let i = 0; i < count; i++) {
      const [a, b] = [first + i, first + ((i + 1) % count)];
      triangles.push(a, b, b + corners, a, b + corners, a + corners);
    }
    first += count;
  }
}
