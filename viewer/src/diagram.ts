import { BufferAttribute, DoubleSide, MeshBasicMaterial, type Object3D, type Texture, Vector3 } from "three";
import { magnitudeOf } from "./colouring";
import type { Geometry } from "./geometry";
import type { Field } from "./payload";
import { strokes, tones, triangles } from "./shapes";

/** Plots a member force across the members, coloured by the same bands as the legend. */
export function drawDiagram(geometry: Geometry, field: Field, values: Float64Array, uv: Float32Array, map: Texture): Object3D[] {
  const { positions, members, memberSpans, memberAxes } = geometry;
  const side = field.diagram ?? 1;
  const largest = magnitudeOf(field);
  if (largest === 0) return [];
  const scale = (Math.sign(side) * geometry.size * Math.min(0.1, 0.35 / Math.sqrt(members.length))) / largest;
  const fill: number[] = [];
  const texture: number[] = [];
  const rim: number[] = [];

  for (const member of members) {
    const [first, last] = memberSpans.subarray(2 * member, 2 * member + 2);
    const across = new Vector3().fromArray(memberAxes, 6 * member + 3 * (Math.abs(side) - 1));
    const foot = (vertex: number) => new Vector3().fromArray(positions, 3 * vertex);
    const tip = (vertex: number) => foot(vertex).addScaledVector(across, scale * (values[vertex] || 0));
    rim.push(...foot(first), ...tip(first), ...foot(last), ...tip(last));
    for (let a = first; a < last; a++) {
      const b = a + 1;
      rim.push(...tip(a), ...tip(b));
      fill.push(...foot(a), ...tip(a), ...tip(b), ...foot(a), ...tip(b), ...foot(b));
      for (const vertex of [a, a, b, a, b, b]) texture.push(uv[2 * vertex], uv[2 * vertex + 1]);
    }
  }

  const material = new MeshBasicMaterial({ map, side: DoubleSide, transparent: true, opacity: 0.7, depthWrite: false });
  const area = triangles(new Float32Array(fill), material);
  area.geometry.setAttribute("uv", new BufferAttribute(new Float32Array(texture), 2));
  return [area, strokes(new Float32Array(rim), tones.ink, 1)];
}
