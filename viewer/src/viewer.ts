import { Group, Plane, Vector2, Vector3 } from "three";
import { Body } from "./body";
import { Colouring } from "./colouring";
import { drawDiagram } from "./diagram";
import { formatShort, roundDown } from "./format";
import { type Geometry, readField, readMotion } from "./geometry";
import { Inspector } from "./inspector";
import { drawLegend } from "./legend";
import { extremeMarks, nameMarks, noteHidden, plainMarks } from "./marks";
import { drawOverlay, type Mark } from "./overlay";
import { offer, type Panel, setOptions } from "./panel";
import type { Analysis, Field, Payload, State } from "./payload";
import { pickerOf } from "./picking";
import { ringsOf } from "./profiles";
import { describePoint } from "./reading";
import { axisTones, drawSketch, refill, tones } from "./shapes";
import { saveView, sharpness } from "./snapshot";
import { Stage, viewpoints } from "./stage";

/** What is on show, unpacked. */
interface Shown {
  analysis: Analysis;
  state: State;
  field?: Field;
  values?: Float64Array;
  motion?: { vectors: Float32Array; largest: number };
}

/** The time in milliseconds that an animated mode takes for one swing. */
const period = 1800;

/** The time in milliseconds for which each step of a path is shown. The last is shown for a whole period. */
const beat = 140;

/** Where a large model takes more milliseconds than this to draw, as without a graphics card, a draft of it is turned. */
const slowFrame = 100;
const manyTriangles = 30_000;

/** The bands of a scale whose limits were typed. */
const typedBands = 10;

const pixelOf = ({ offsetX, offsetY }: MouseEvent) => new Vector2(offsetX, offsetY);

/** Keeps the picture in step with the controls. It draws only when something has changed. */
export class Viewer {
  readonly stage: Stage;
  private readonly colouring: Colouring;
  private readonly inspector: Inspector;
  private readonly structure = new Group();
  private readonly offersSections: boolean;
  private body: Body;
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
  private isSlow = false;
  private isTurning = false;

  constructor(
    private readonly payload: Payload,
    private readonly geometry: Geometry,
    private readonly panel: Panel,
  ) {
    const fitted = new Float32Array(geometry.positions.length + payload.scene.reach.length);
    fitted.set(geometry.positions);
    fitted.set(payload.scene.reach, geometry.positions.length);
    this.stage = new Stage(panel.canvas, fitted, geometry.size, payload.scene.plane, () => this.turned());
    this.colouring = new Colouring(payload.palettes);
    this.inspector = new Inspector(payload.scene, this.colouring, () => this.invalidate());
    this.body = new Body(geometry, this.colouring);
    this.offersSections = ringsOf(geometry) >= 2;
    panel.form.append(this.inspector.host);
    this.structure.add(this.body);
    this.stage.scene.add(this.structure, this.diagram, ...Object.values(this.layers));
    this.stage.resize(panel.canvas.clientWidth, panel.canvas.clientHeight);
    this.stage.look();
    this.listen();
  }

  async drawSymbols(): Promise<void> {
    const { supports, axes, memberNames, nodeLabels } = this.payload.scene;
    refill(this.layers.supports, await drawSketch(supports, tones.support));
    refill(this.layers.axes, ...(await Promise.all(axes.map((sketch, axis) => drawSketch(sketch, axisTones[axis])))));
    offer(this.panel.show.mesh, this.geometry.edges.length > 0);
    offer(this.panel.show.sections, this.offersSections);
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

    if (this.shown && this.shown.field?.name !== field?.name) for (const limit of panel.limits) limit.value = "";
    this.shown = { analysis, state, field, values, motion: motion?.largest ? motion : undefined };
    refill(this.layers.loads, ...(loads ? [loads] : []));
    panel.stateNoun.textContent = analysis.noun;
    panel.caption.textContent = state.caption;
    offer(panel.field, state.fields.length > 0);
    offer(panel.limits[0], field !== undefined);
    offer(panel.show.extremes, field !== undefined && !state.mode);
    offer(panel.show.loads, loads !== undefined && state.fields.length > 0);
    offer(panel.show.animate, state.mode || analysis.plays);
    offer(panel.show.undeformed, this.shown.motion !== undefined);
    offer(panel.scale, this.shown.motion !== undefined);
    this.paint();
  }

  /** Makes the body anew, of the parts that are ticked. */
  showParts(): void {
    const shown = this.panel.parts.shown(this.geometry);
    if (shown === this.body.shown) return;
    this.body = new Body(shown, this.colouring);
    refill(this.structure, this.body);
    this.inspector.forget();
    this.paint();
  }

  /** Colours the field on its own scale, or between the limits that are typed. */
  private paint(): void {
    const { panel, colouring, body } = this;
    const { field, values } = this.shown ?? {};
    const own = [field?.scale.low ?? 0, field?.scale.high ?? 0];
    const [low, high] = panel.limits.map((limit, end) => (limit.value === "" ? own[end] : limit.valueAsNumber));
    const isTyped = panel.limits.some((limit) => limit.value !== "");
    panel.limits.forEach((limit, end) => {
      limit.placeholder = String(Number(own[end].toPrecision(6)));
      limit.setAttribute("aria-invalid", String(isTyped && low >= high));
    });
    colouring.use(field, isTyped && low < high ? { low, high, bands: typedBands } : undefined);
    body.paint(values);
    refill(this.diagram, ...(field?.diagram && values ? drawDiagram(body.shown, field, values, body.uv, colouring.texture) : []));
    drawLegend(panel.legend, colouring);
    this.adjust();
    this.inspector.replot();
  }

  private listen(): void {
    const { panel, stage } = this;
    const pickers: (EventTarget | null)[] = [panel.analysis, panel.state, panel.field];
    // Whoever picks a step wants to look at it.
    panel.state.addEventListener("pointerdown", () => this.pause());
    panel.state.addEventListener("input", () => this.pause());
    panel.form.addEventListener("input", ({ target }) => {
      if (pickers.includes(target)) void this.choose();
      else if (panel.limits.some((limit) => limit === target)) this.paint();
      else if (target instanceof Node && panel.parts.host.contains(target)) this.showParts();
      else this.adjust();
    });
    panel.save.addEventListener("click", () => this.save());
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
    // A drag ends in a click too.
    const pressed = new Vector2();
    panel.canvas.addEventListener("pointerdown", (event) => pressed.copy(pixelOf(event)));
    panel.canvas.addEventListener("click", (event) => {
      if (pressed.distanceTo(pixelOf(event)) > 4) return;
      this.hover(event);
      this.inspector.click(pixelOf(event), stage, this.body);
    });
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
    this.body.showSections(panel.show.sections.checked && this.offersSections && !this.shown?.field?.diagram);
    this.inspector.forget(({ patch }) => patch !== this.body);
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

  private turned(): void {
    this.isTurning = true;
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
    const isDraft = this.isSlow && this.isTurning && this.body.shown.triangles.length > 3 * manyTriangles;
    this.isTurning = false;
    this.render(isDraft);
    // The browser draws in the background, and holds back the frames that follow until it is done.
    if (!isDraft) requestAnimationFrame(() => requestAnimationFrame((later) => this.noteTime(later - time)));
    drawOverlay(this.panel.overlay, this.stage, this.marks(this.shown), this.inspector.trace);
    this.panel.form.setAttribute("aria-busy", "false");
    clearTimeout(this.rest);
    if (animated) this.invalidate();
    else if (isDraft) this.rest = setTimeout(() => this.invalidate(), 400);
    else this.rest = setTimeout(() => this.markHidden(), 150);
    this.play(this.shown);
  }

  private render(isDraft: boolean, density?: number): void {
    this.body.showDraft(isDraft);
    this.body.mesh.visible = this.panel.show.mesh.checked && !isDraft;
    this.stage.render(density);
  }

  private noteTime(milliseconds: number): void {
    this.isSlow = milliseconds > slowFrame;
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

  /** Once the view is at rest, the extremes that cannot be seen are marked as such. */
  private markHidden(density?: number): void {
    const marks = this.shown ? this.marks(this.shown).map((mark) => noteHidden(mark, this.stage, this.body)) : [];
    drawOverlay(this.panel.overlay, this.stage, marks, this.inspector.trace, density);
  }

  private marks({ state, field }: Shown): Mark[] {
    const { scene, loads } = this.payload;
    const { show } = this.panel;
    return [
      ...(field && !state.mode && show.extremes.checked ? extremeMarks(field, this.body) : []),
      ...(state.loads !== undefined && this.layers.loads.visible ? plainMarks(loads[state.loads].labels, tones.load) : []),
      ...(show.labels.checked ? nameMarks(scene, this.body) : []),
    ];
  }

  private save(): void {
    const { panel, shown } = this;
    const scaled = shown?.motion && !shown.state.mode ? `, drawn ${panel.scaleText.value}` : "";
    this.render(false, sharpness);
    this.markHidden(sharpness);
    const name = [this.payload.title, shown?.state.name, shown?.field?.name].join(" ");
    saveView([panel.canvas, panel.overlay], `${shown?.state.caption}${scaled}`, this.colouring, name);
    this.invalidate();
  }

  private hover(event?: MouseEvent): void {
    const { tooltip } = this.panel;
    const hit = event && pickerOf(this.stage, this.body, pixelOf(event))(pixelOf(event));
    tooltip.hidden = !hit;
    if (!hit) return;
    tooltip.textContent = describePoint(hit, this.body, this.payload.scene, this.colouring);
    tooltip.style.left = `${Math.max(0, Math.min(event.offsetX + 14, this.stage.width - tooltip.offsetWidth))}px`;
    tooltip.style.top = `${Math.min(event.offsetY + 16, this.stage.height - tooltip.offsetHeight)}px`;
  }
}
