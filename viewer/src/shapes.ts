import {
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  Group,
  LineSegments,
  type Material,
  Mesh,
  MeshBasicMaterial,
  type Object3D,
} from "three";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";
import { readFloats, type Sketch } from "./payload";

/** The colours of the report's style sheet. */
export const tones = {
  ink: "#1c2530",
  faint: "#b4bcc6",
  body: "#d5dce4",
  support: "#2f6b4f",
  load: "#b4432b",
  accent: "#1f5a99",
  beyond: "#e5007d",
};

export const axisTones = ["#c0392b", "#2e8b57", "#2463b4"];

/** Segments of a constant width in pixels. */
export function strokes(coordinates: Float32Array, color: string, linewidth: number): LineSegments2 {
  const drawn = new LineSegments2(new LineSegmentsGeometry().setPositions(coordinates), new LineMaterial({ color, linewidth }));
  drawn.frustumCulled = false;
  return drawn;
}

export function triangles(coordinates: Float32Array, material: Material): Mesh {
  const drawn = new Mesh(new BufferGeometry().setAttribute("position", new BufferAttribute(coordinates, 3)), material);
  drawn.frustumCulled = false;
  return drawn;
}

export async function drawSketch(sketch: Sketch, color: string): Promise<Group> {
  const [segments, fills] = await Promise.all([sketch.strokes, sketch.fills].map(readFloats));
  return new Group().add(strokes(segments, color, 1.4), triangles(fills, new MeshBasicMaterial({ color, side: DoubleSide })));
}

/** Replaces a group's content, and frees what the old content held on the graphics card. */
export function refill(group: Group, ...content: Object3D[]): void {
  group.traverse((object) => {
    if (!(object instanceof Mesh || object instanceof LineSegments)) return;
    object.geometry.dispose();
    object.material.dispose();
  });
  group.clear();
  for (const object of content) group.add(object);
}
