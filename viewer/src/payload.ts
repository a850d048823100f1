// The data that the report's writer (Report/Payload in Germain.Formats) embeds for the viewer.

/**
 * An array of 16- or 32-bit words. Each word is stored as its difference from the one `stride` places before it,
 * the bytes are grouped by significance, and the result is deflated and written in base64.
 */
export interface Block {
  stride: number;
  data: string;
}

export type Point = [number, number, number];

export interface Label {
  at: Point;
  text: string;
}

/** Symbols in model space: segments and triangles as float32 coordinates. */
export interface Sketch {
  strokes: Block;
  fills: Block;
  labels: Label[];
}

/** One value a vertex, in 16 bits: 0 where there is none, and 1 to 65535 from `low` to `high`. */
export interface Values {
  low: number;
  high: number;
  block: Block;
}

/** Equal bands between two values. It diverges if they are opposite. */
export interface Scale {
  low: number;
  high: number;
  bands: number;
}

export interface Extreme {
  /** "max", "min", or "singular" for a peak that has no limit and is left off the scale. */
  name: string;
  value: number;
  at: Point;
  /** The drawn vertex at that place, which the mark follows as it moves; -1 when there is none. */
  vertex: number;
}

export interface Field {
  name: string;
  unit: string;
  /** Its own values, or a multiple of the displacement along an axis or, for component 3, of its length. */
  values: Values | { component: number; factor: number };
  range: [number, number];
  scale: Scale;
  marks: Extreme[];
  /** For a member force: the local axis (1 or 2) along which it is plotted, negated when positive values go the other way. */
  diagram?: number;
}

/** A load case, a mode or an instant. */
export interface State {
  name: string;
  /** Its entry in the list. */
  label: string;
  caption: string;
  /** The shape has no size of its own, and is animated. */
  mode: boolean;
  displacement?: Values[];
  fields: Field[];
  /** An index into the payload's loads. */
  loads?: number;
}

export interface Analysis {
  name: string;
  /** What its states are called: "Case", "Mode", ... */
  noun: string;
  /** The name of the state that is shown first. */
  leading: string;
  /** The displacement by which all its states are scaled, when they share a scale. */
  largest?: number;
  /** Its displacements are large, and are never scaled down. */
  toScale: boolean;
  /** Its states follow one another, and can be played. */
  plays: boolean;
  states: State[];
}

/** A region, with the start and the end of each of its stretches in the scene's lists. */
export interface Region {
  name: string;
  solid: boolean;
  triangles: number[];
  edges: number[];
  outline: number[];
  tetrahedra: number[];
}

/** A section's outline and then its holes, at a member's two ends: the local y and z of each corner. It may have none. */
export interface Shape {
  loops: { start: number[]; end: number[] }[];
}

/** Coordinates are measured from `origin`, so that float32 keeps their digits. */
export interface Scene {
  origin: Point;
  /** The diagonal of the box around the model. */
  size: number;
  /** The coordinates of further points that the view must hold, where large displacements reach. */
  reach: number[];
  lengthUnit: string;
  /** The model lies in the xy plane and moves in it. */
  plane: boolean;
  positions: Block;
  triangles: Block;
  /** The triangles, again, on which two solids are joined. */
  joints: Block;
  /** Pairs of vertices: the borders of cells, the sharp and free ones among them, and the members. */
  edges: Block;
  outline: Block;
  lines: Block;
  /** The interior of solids, for the cutting plane; empty when only the skin is kept. */
  tetrahedra: Block;
  solid: boolean;
  /** Each member's first and last vertex, and its local y and z. */
  memberSpans: Block;
  memberAxes: Block;
  memberNames: string[];
  /** Each member's index into `sectionNames`, and into `shapes`. */
  memberSections: Block;
  memberShapes: Block;
  sectionNames: string[];
  shapes: Shape[];
  regions: Region[];
  nodeLabels: Label[];
  supports: Sketch;
  axes: Sketch[];
}

export interface Payload {
  title: string;
  /** The colours of a scale, by its number of bands. */
  palettes: { sequential: string[]; diverging: string[] }[];
  scene: Scene;
  analyses: Analysis[];
  loads: Sketch[];
}

export interface Plot {
  x: { label: string; log: boolean };
  y: { label: string; log: boolean };
  markers: boolean;
  series: { name: string; colour: string; dashed: boolean; x: number[]; y: (number | null)[] }[];
}

async function decode<T extends Uint16Array | Uint32Array>(block: Block, type: { new (length: number): T; BYTES_PER_ELEMENT: number }) {
  if (block.data === "") return new type(0);
  const text = atob(block.data);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const width = type.BYTES_PER_ELEMENT;
  const words = new type(bytes.length / width);
  for (let i = 0; i < words.length; i++) {
    let difference = 0;
    for (let plane = 0; plane < width; plane++) difference |= bytes[plane * words.length + i] << (8 * plane);
    words[i] = difference + (i < block.stride ? 0 : words[i - block.stride]);
  }
  return words;
}

export const readIndices = (block: Block): Promise<Uint32Array> => decode(block, Uint32Array);

export const readFloats = async (block: Block): Promise<Float32Array> => new Float32Array((await readIndices(block)).buffer);

/** The values, with NaN where there is none. */
export async function readValues({ low, high, block }: Values): Promise<Float64Array> {
  const step = (high - low) / 65534;
  return Float64Array.from(await decode(block, Uint16Array), (word) => (word === 0 ? Number.NaN : low + (word - 1) * step));
}
