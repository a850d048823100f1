import {
  BackSide,
  BufferAttribute,
  BufferGeometry,
  Color,
  DoubleSide,
  FrontSide,
  Group,
  type InterleavedBufferAttribute,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  type Plane,
} from "three";
import { coarseTriangles } from "./coarse";
import type { Colouring } from "./colouring";
import { type Geometry, gather, indexOfTriangle } from "./geometry";
import type { Region } from "./payload";
import type { Patch } from "./picking";
import { Profiles } from "./profiles";
import { cut } from "./section";
import { strokes, tones } from "./shapes";

/** The structure itself: surfaces, cell edges and members, displaced, coloured and cut. */
export class Body extends Group {
  readonly positions: Float32Array;
  readonly rest: Float32Array;
  readonly mesh: LineSegments;
  readonly undeformed: LineSegments;
  /** The plane that hides everything on its negative side. */
  cuttingPlane?: Plane;
  /** The face that the plane lays open. */
  section?: Patch;
  readonly uv: Float32Array;
  private readonly surface: Mesh<BufferGeometry, MeshLambertMaterial>;
  private readonly cap: Mesh<BufferGeometry, MeshBasicMaterial>;
  private readonly cutFace: Mesh;
  private readonly members;
  private readonly memberPoints: Float32Array;
  private readonly memberColours: Float32Array;
  private readonly clipping: Plane[] = [];
  private readonly used: Uint8Array;
  private readonly fine: BufferAttribute | null;
  private coarse?: BufferAttribute;
  private profiles?: Profiles;

  constructor(
    readonly shown: Geometry,
    private readonly colouring: Colouring,
  ) {
    super();
    const geometry = shown;
    this.rest = geometry.positions;
    this.used = new Uint8Array(this.rest.length / 3);
    for (const list of [geometry.triangles, geometry.tetrahedra, geometry.lines]) for (const vertex of list) this.used[vertex] = 1;
    this.positions = geometry.positions.slice();
    this.uv = new Float32Array((2 * this.positions.length) / 3);
    const moving = new BufferAttribute(this.positions, 3);
    const indexed = (indices: Uint32Array, position = moving) =>
      new BufferGeometry().setAttribute("position", position).setIndex(new BufferAttribute(indices, 1));
    const clippingPlanes = this.clipping;
    // Faces are pushed back a little, so that the lines on them stay whole.
    const face = { side: DoubleSide, polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 2 };
    const painted = { ...face, map: colouring.texture, flatShading: true };
    const faces = indexed(geometry.triangles).setAttribute("uv", new BufferAttribute(this.uv, 2));
    const line = (opacity: number) => new LineBasicMaterial({ color: tones.ink, transparent: true, opacity, clippingPlanes });

    this.fine = faces.index;
    this.surface = new Mesh(faces, new MeshLambertMaterial({ ...painted, clippingPlanes }));
    this.cap = new Mesh(faces, new MeshBasicMaterial({ color: tones.faint, side: BackSide, clippingPlanes }));
    this.cutFace = new Mesh(new BufferGeometry(), new MeshLambertMaterial(painted));
    this.mesh = new LineSegments(indexed(geometry.edges), line(geometry.edges.length > 100_000 ? 0.1 : 0.25));
    const rest = new Uint32Array(geometry.outline.length + geometry.lines.length);
    rest.set(geometry.outline);
    rest.set(geometry.lines, geometry.outline.length);
    this.undeformed = new LineSegments(indexed(rest, new BufferAttribute(geometry.positions, 3)), line(0.3));

    this.memberPoints = gather(this.positions, geometry.lines);
    this.memberColours = new Float32Array(this.memberPoints.length);
    this.members = strokes(this.memberPoints, "#ffffff", this.lineWidth);
    this.members.geometry.setColors(this.memberColours);
    Object.assign(this.members.material, { vertexColors: true, clippingPlanes });

    const outline = new LineSegments(indexed(geometry.outline), line(0.85));
    this.add(this.surface, this.cap, this.cutFace, this.mesh, outline, this.undeformed, this.members);
    for (const part of this.children) part.frustumCulled = false;
  }

  /** Whether a vertex belongs to a part that is shown. */
  shows(vertex: number): boolean {
    return this.used[vertex] === 1;
  }

  /** The region that has the triangle with these corners. The lists hold the shown regions one after another. */
  regionOf(corners: number[]): Region | undefined {
    const { triangles, regions } = this.shown;
    let index = indexOfTriangle(triangles, corners);
    for (const region of regions) {
      index -= region.triangles.reduce((sum, bound, i) => sum + (i % 2 ? bound : -bound), 0);
      if (index < 0) return region;
    }
    return undefined;
  }

  /** Draws the members with their true sections, or as lines. */
  showSections(wanted: boolean): void {
    if (wanted && !this.profiles) {
      this.profiles = new Profiles(
        this.shown,
        Object.assign(this.surface.material.clone(), { side: DoubleSide, clippingPlanes: this.clipping }),
      );
      this.add(this.profiles);
    }
    if (this.profiles) this.profiles.visible = wanted;
    this.members.material.linewidth = wanted ? 1 : this.lineWidth;
  }

  /** Draws a rough surface in place of the true one, or the true one again. */
  showDraft(wanted: boolean): void {
    if (wanted) this.coarse ??= new BufferAttribute(coarseTriangles(this.shown), 1);
    this.surface.geometry.setIndex((wanted && this.coarse) || this.fine);
  }

  /** Colours the body by the values of the colouring's field; with none, plainly. */
  paint(values?: Float64Array): void {
    this.colouring.place(this.uv, values);
    this.surface.geometry.attributes.uv.needsUpdate = true;
    const ink = new Color(tones.ink);
    // On a surface of the same colours, members would not be seen.
    const plain = this.shown.triangles.length > 0 && !this.colouring.field?.diagram;
    this.shown.lines.forEach((vertex, i) => {
      ((plain ? undefined : this.colouring.colourOf(this.uv, vertex)) ?? ink).toArray(this.memberColours, 3 * i);
    });
    this.touchMembers("instanceColorStart");
  }

  /** Moves every vertex by a multiple of its displacement, and cuts the result. */
  move(vectors: Float32Array | undefined, factor: number): void {
    const { rest } = this;
    for (let i = 0; i < rest.length; i++) this.positions[i] = vectors ? rest[i] + factor * vectors[i] : rest[i];
    this.surface.geometry.attributes.position.needsUpdate = true;
    gather(this.positions, this.shown.lines, this.memberPoints);
    this.touchMembers("instanceStart");
    if (this.profiles?.visible) this.profiles.follow(this.positions, this.uv);
    this.cutOpen();
  }

  private get lineWidth(): number {
    return this.shown.members.length > 1000 ? 1.5 : 3.5;
  }

  private cutOpen(): void {
    const plane = this.cuttingPlane;
    const hollow = this.shown.tetrahedra.length === 0;
    this.clipping.splice(0, 1, ...(plane ? [plane] : []));
    // Where only the skin is known, its inner side is drawn flat, which reads as a plain cut face.
    this.cap.visible = plane !== undefined && hollow;
    const side = this.cap.visible ? FrontSide : DoubleSide;
    if (this.surface.material.side !== side) Object.assign(this.surface.material, { side, needsUpdate: true });

    this.section = plane && !hollow ? cut(this.shown.tetrahedra, this, plane) : undefined;
    this.cutFace.visible = this.section !== undefined;
    if (!this.section) return;
    this.cutFace.geometry.dispose();
    this.cutFace.geometry = new BufferGeometry()
      .setAttribute("position", new BufferAttribute(this.section.positions, 3))
      .setAttribute("uv", new BufferAttribute(this.section.uv, 2));
  }

  private touchMembers(attribute: string): void {
    (this.members.geometry.attributes[attribute] as InterleavedBufferAttribute).data.needsUpdate = true;
  }
}
