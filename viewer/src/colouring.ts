import { Color, DataTexture, SRGBColorSpace } from "three";
import type { Field, Payload, Scale } from "./payload";
import { tones } from "./shapes";

/**
 * The bands of a field, as a texture. Its first column is for values below the scale, and those after the bands for values above
 * it. The upper row is for no value.
 */
export class Colouring {
  readonly texture: DataTexture;
  field?: Field;
  scale: Scale = { low: 0, high: 0, bands: 1 };
  /** The colour of each band. */
  bands: string[] = [];
  /** Whether the field passes the scale at its low and its high end. */
  clips = [false, false];
  private readonly columns: number;
  private readonly pixels: Uint8Array;
  private colours: Color[] = [];

  constructor(private readonly palettes: Payload["palettes"]) {
    this.columns = palettes.length + 1;
    this.pixels = new Uint8Array(8 * this.columns);
    this.texture = new DataTexture(this.pixels, this.columns, 2);
    this.texture.colorSpace = SRGBColorSpace;
  }

  /** Takes a field's own scale, unless another is given. */
  use(field?: Field, scale = field?.scale ?? this.scale): void {
    const { low, high, bands } = scale;
    const slack = 0.01 * (high - low);
    const palette = this.palettes[bands];
    this.field = field;
    this.scale = scale;
    this.bands = low < 0 && low === -high ? palette.diverging : palette.sequential;
    this.clips = field && slack > 0 ? [field.range[0] < low - slack, field.range[1] > high + slack] : [false, false];
    const [below, above] = [this.bands[0], this.bands[bands - 1]].map((colour, end) => (this.clips[end] ? tones.beyond : colour));
    const row = Array.from({ length: this.columns }, (_, column) => (column === 0 ? below : (this.bands[column - 1] ?? above)));
    const bytes = (colour: string) => [...[1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16)), 255];
    this.pixels.set([...row, ...row.map(() => tones.body)].flatMap(bytes));
    this.texture.needsUpdate = true;
    this.colours = row.map((colour) => new Color(colour));
  }

  /** Fills the texture coordinates of every vertex. */
  place(uv: Float32Array, values?: Float64Array): void {
    const { low, high, bands } = this.scale;
    for (let i = 0; i < uv.length / 2; i++) {
      const value = values?.[i] ?? Number.NaN;
      const level = Number.isNaN(value) || high === low ? 0.5 : (value - low) / (high - low);
      uv[2 * i] = (1 + level * bands) / this.columns;
      uv[2 * i + 1] = Number.isNaN(value) ? 0.75 : 0.25;
    }
  }

  /** The value that texture coordinates stand for, if any. */
  valueAt(u: number, v: number): number | undefined {
    const { low, high, bands } = this.scale;
    return this.field && v < 0.5 ? low + ((u * this.columns - 1) / bands) * (high - low) : undefined;
  }

  /** A vertex's colour, if it has a value. */
  colourOf(uv: Float32Array, vertex: number): Color | undefined {
    const column = Math.floor(uv[2 * vertex] * this.columns);
    return uv[2 * vertex + 1] > 0.5 ? undefined : this.colours[Math.max(0, Math.min(this.columns - 1, column))];
  }
}

export const magnitudeOf = ({ range }: Field): number => Math.max(...range.map(Math.abs));
