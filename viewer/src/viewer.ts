import { Group, Plane, Vector3 } from "three";
import { Body } from "./body";
import { Contours } from "./contours";
import { drawDiagram } from "./diagram";
import { formatShort, formatValue, roundDown } from "./format";
import { type Geometry, readField, readMotion } from "./geometry";
import { drawLegend, magnitudeOf } from "./legend";
import { drawOverlay, type Mark } from "./overlay";
import { offer, type Panel, setOptions } from "./panel";
import type { Analysis, Field, Label, Payload, State } from "./payload";
import { axisTones, drawSketch, refill, tones } from "./shapes";
import { Stage, viewpoints } from "./stage";
import { describePoint, pickBody } from "./tooltip";

/** What is on show, unpacked. */
interface Shown {
  analysis: Analysis;
  state: State;
  field?: Field;
  motion?: { vectors: Float32Array; largest: number };
}

/** The time in milliseconds that an animated mode takes for one swing. */
const period = 1800;

/** The time in milliseconds for which each step of a path is shown. The last is shown for a whole period. */
const beat = 140;

/** Keeps the picture in step with the controls. It draws only when something has changed. */
export class Viewer {
  readonly stage: Stage;
  private readonly contours: Contours;
  private readonly body: Body;
  private readonly layers = { supports: new Group(), loads: new Group(), axes: new Group() };
  private readonly diagram = new Group();
  private shown?: Shown;
  private choices = 0;
  private factor = 0;
  private frame = 0;
  private rest = 0;
  private onward = 0;
  private stale = true;
  private inSight = true;

  constructor(
    private readonly payload: Payload,
    private readonly geometry: Geometry,
    private readonly panel: Panel,
  ) {
    const fitted = new Float32Array(geometry.positions.length + payload.scene.reach.length);
    fitted.set(geometry.positions);
    fitted.set(payload.scene.reach, geometry.positions.length);
    this.stage = new Stage(panel.canvas, fitted, geometry.size, payload.scene.plane, () => this.invalidate());
    this.contours = new Contours(payload.palette);
    this.body = new Body(geometry, this.contours);
    this.stage.scene.add(this.body, this.diagram, ...Object.values(this.layers));
    this.stage.resize(panel.canvas.clientWidth, panel.canvas.clientHeight);
    this.stage.look();
    this.listen();
  }

  async drawSymbols(): Promise<void> {
    const { supports, axes, memberNames, nodeLabels } = this.payload.scene;
    refill(this.layers.supports, await drawSketch(supports, tones.support));
    refill(this.layers.axes, ...(await Promise.all(axes.map((sketch, axis) => drawSketch(sketch, axisTones[axis])))));
    offer(this.panel.show.mesh, this.geometry.edges.length > 0);
    offer(this.panel.show.labels, memberNames.length + nodeLabels.length > 0);
    offer(this.panel.show.axes, axes.length > 0);
  }

  /** Shows an analysis, one of its states and one of that state's fields, by name; by default those now chosen. */
  async choose(wanted: { analysis?: string; state?: string; field?: string } = {}): Promise<void> {
    const { panel, payload } = this;
    const names = (items: { name: string }[]) => items.map((item) => item.name);
    setOptions(panel.analysis, names(payload.analyses), wanted.analysis);
    const analysis = payload.analyses[panel.analysis.selectedIndex];
    const labels = analysis.states.map((state) => state.label);
    setOptions(
      panel.state,
      names(analysis.states),
      wanted.state ?? (this.shown?.analysis === analysis ? undefined : analysis.leading),
      labels,
    );
    const state = analysis.states[panel.state.selectedIndex];
    setOptions(panel.field, [...names(state.fields), "None"], wanted.field ?? (this.shown?.state.fields.length ? undefined : ""));
    const field: Field | undefined = state.fields[panel.field.selectedIndex];

    const choice = ++this.choices;
    panel.form.setAttribute("aria-busy", "true");
    const motion = state.displacement && !field?.diagram ? await readMotion(state.displacement) : undefined;
    const values = field && (await readField(field, motion?.vectors));
    const loads = state.loads === undefined ? undefined : await drawSketch(payload.loads[state.loads], tones.load);
    if (choice !== this.choices) return;

    this.shown = { analysis, state, field, motion: motion?.largest ? motion : undefined };
    this.body.paint(field, values);
    refill(this.layers.loads, ...(loads ? [loads] : []));
    refill(
      this.diagram,
      ...(field?.diagram && values ? drawDiagram(this.geometry, field, values, this.body.uv, this.contours.texture) : []),
    );
    drawLegend(panel.legend, payload.palette, field);
    panel.stateNoun.textContent = analysis.noun;
    panel.caption.textContent = state.caption;
    offer(panel.field, state.fields.length > 0);
    offer(panel.show.extremes, field !== undefined && !state.mode);
    offer(panel.show.loads, loads !== undefined && state.fields.length > 0);
    offer(panel.show.animate, state.mode || analysis.plays);
    offer(panel.show.undeformed, this.shown.motion !== undefined);
    offer(panel.scale, this.shown.motion !== undefined);
    this.adjust();
  }

  private listen(): void {
    const { panel, stage } = this;
    const pickers: (EventTarget | null)[] = [panel.analysis, panel.state, panel.field];
    // Whoever picks a step wants to look at it.
    panel.state.addEventListener("pointerdown", () => this.pause());
    panel.state.addEventListener("input", () => this.pause());
    panel.form.addEventListener("input", ({ target }) => (pickers.includes(target) ? void this.choose() : this.adjust()));
    for (const button of panel.viewButtons)
      button.addEventListener("click", () => stage.look(viewpoints[button.textContent as keyof typeof viewpoints]));
    new ResizeObserver(() => {
      if (panel.canvas.clientHeight > 0) stage.resize(panel.canvas.clientWidth, panel.canvas.clientHeight);
    }).observe(panel.canvas);
    new IntersectionObserver((entries) => {
      this.inSight = entries[entries.length - 1].isIntersecting;
      this.invalidate();
    }).observe(panel.canvas);
    panel.canvas.addEventListener("pointermove", (event) => this.hover(event.buttons === 0 ? event : undefined));
    panel.canvas.addEventListener("pointerleave", () => this.hover());
    panel.canvas.addEventListener("click", (event) => this.hover(event));
  }

  /** Applies the sliders and switches. */
  private adjust(): void {
    const { panel, geometry } = this;
    const { analysis, state, motion } = this.shown ?? {};
    // At the slider's first mark the largest displacement is drawn as about a twelfth of the model.
    const natural = motion ? (0.08 * geometry.size) / (analysis?.largest ?? motion.largest) : 0;
    const round = motion && !state?.mode ? roundDown(1.3 * natural) : natural;
    this.factor = panel.scale.valueAsNumber * (analysis?.toScale ? Math.max(1, round) : round);
    panel.scaleText.value = state?.mode ? "" : `× ${formatShort(this.factor)}`;
    this.body.mesh.visible = panel.show.mesh.checked;
    this.body.undeformed.visible = panel.show.undeformed.checked && this.factor > 0;
    for (const name of ["supports", "loads", "axes"] as const) this.layers[name].visible = panel.show[name].checked;
    this.layers.loads.visible ||= state?.fields.length === 0;

    const cut = panel.cut.selectedIndex - 1;
    this.body.cuttingPlane = undefined;
    offer(panel.cutAt, cut >= 0);
    if (cut >= 0) {
      const axis = cut >> 1;
      const through = geometry.bounds.min.clone().lerp(geometry.bounds.max, panel.cutAt.valueAsNumber);
      this.body.cuttingPlane = new Plane().setFromNormalAndCoplanarPoint(new Vector3().setComponent(axis, cut % 2 ? 1 : -1), through);
      const { origin, lengthUnit } = this.payload.scene;
      panel.cutText.value = `${"xyz"[axis]} = ${formatShort(through.getComponent(axis) + origin[axis], geometry.size)} ${lengthUnit}`;
    }
    this.stale = true;
    this.invalidate();
  }

  private invalidate(): void {
    this.frame ||= requestAnimationFrame((time) => this.draw(time));
  }

  private draw(time: number): void {
    this.frame = 0;
    if (!this.shown) return;
    const animated = this.shown.state.mode && this.panel.show.animate.checked && this.inSight;
    const swing = animated ? Math.cos((2 * Math.PI * time) / period) : 1;
    if (this.stale || animated) this.body.move(this.shown.motion?.vectors, this.factor * swing);
    this.stale = false;
    this.stage.render();
    drawOverlay(this.panel.overlay, this.stage, this.marks(this.shown));
    this.panel.form.setAttribute("aria-busy", "false");
    clearTimeout(this.rest);
    if (animated) this.invalidate();
    else this.rest = setTimeout(() => this.markHidden(), 150);
    this.play(this.shown);
  }

  /** Goes on to the next step of a path, after a moment. */
  private play({ analysis, state }: Shown): void {
    if (this.onward || !analysis.plays || !this.panel.show.animate.checked || !this.inSight) return;
    const next = (analysis.states.indexOf(state) + 1) % analysis.states.length;
    const advance = () => {
      this.onward = 0;
      if (this.panel.analysis.value === analysis.name && this.panel.show.animate.checked)
        void this.choose({ state: analysis.states[next].name });
    };
    this.onward = setTimeout(advance, next === 0 ? period : beat);
  }

  private pause(): void {
    if (this.shown?.analysis.plays) this.panel.show.animate.checked = false;
  }

  /** Once the view is at rest, says of an extreme that it lies behind what is seen at its place. */
  private markHidden(): void {
    if (!this.shown || this.geometry.triangles.length === 0) return;
    const marks = this.marks(this.shown);
    for (const mark of marks.filter(({ ring }) => ring)) {
      const { x, y, z } = this.stage.project(mark.at.clone());
      const isCutAway = (this.body.cuttingPlane?.distanceToPoint(mark.at) ?? 0) < 0;
      if (isCutAway) mark.text += " (cut away)";
      else if ((pickBody(this.stage, x, y, this.body, this.geometry)?.depth ?? z) < z - 0.003) mark.text += " (behind)";
    }
    drawOverlay(this.panel.overlay, this.stage, marks);
  }

  private marks({ state, field }: Shown): Mark[] {
    const { scene, loads } = this.payload;
    const { show } = this.panel;
    const vertex = (index: number) => new Vector3().fromArray(this.body.positions, 3 * index);
    const plain = (labels: Label[], colour: string) => labels.map(({ at, text }) => ({ at: new Vector3(...at), text, colour }));
    const marks: Mark[] = [];
    if (field && !state.mode && show.extremes.checked && field.min.value < field.max.value)
      for (const name of ["max", "min"] as const) {
        const { value, at, vertex: index } = field[name];
        if (Math.abs(value) < (field.min.value * field.max.value < 0 ? 0.02 : 0.1) * magnitudeOf(field)) continue;
        const text = `${name} ${formatValue(value, magnitudeOf(field))} ${field.unit}`;
        marks.push({ at: index < 0 ? new Vector3(...at) : vertex(index), text, colour: tones.ink, ring: true });
      }
    if (state.loads !== undefined && this.layers.loads.visible) marks.push(...plain(loads[state.loads].labels, tones.load));
    if (show.labels.checked) {
      const spans = this.geometry.memberSpans;
      const middle = (member: number) => vertex(spans[2 * member]).lerp(vertex(spans[2 * member + 1]), 0.5);
      marks.push(...plain(scene.nodeLabels, tones.ink));
      marks.push(...scene.memberNames.map((text, member) => ({ at: middle(member), text, colour: axisTones[2] })));
    }
    return marks;
  }

  private hover(event?: MouseEvent): void {
    const { tooltip } = this.panel;
    const text = event && describePoint(event, this.stage, this.body, this.geometry, this.payload.scene, this.shown?.field);
    tooltip.hidden = !text;
    if (!text) return;
    tooltip.textContent = text;
    tooltip.style.left = `${Math.max(0, Math.min(event.offsetX + 14, this.stage.width - tooltip.offsetWidth))}px`;
    tooltip.style.top = `${Math.min(event.offsetY + 16, this.stage.height - tooltip.offsetHeight)}px`;
  }
}
