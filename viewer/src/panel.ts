import { element } from "./dom";
import { Parts } from "./parts";
import type { Scene } from "./payload";
import { viewpoints } from "./stage";

const keys = "Arrow keys turn or move it, plus and minus zoom, and 0 fits it.";

/** The viewer's controls. All are native form elements, so they work by keyboard and with a screen reader. */
export class Panel {
  readonly analysis = element("select", { name: "analysis" });
  readonly state = element("select", { name: "state" });
  readonly stateNoun = element("span");
  readonly field = element("select", { name: "field" });
  readonly scale = element("input", { name: "scale", type: "range", min: "0", max: "3", step: "0.05", value: "1" });
  readonly scaleText = element("output");
  readonly cut = element("select", { name: "cut" });
  readonly cutAt = element("input", { name: "cut-at", type: "range", min: "0.001", max: "0.999", step: "0.002", value: "0.501" });
  readonly cutText = element("output");
  readonly show = {
    animate: checkbox("animate", !matchMedia("(prefers-reduced-motion: reduce)").matches),
    mesh: checkbox("mesh", true),
    sections: checkbox("sections", false),
    undeformed: checkbox("undeformed", true),
    supports: checkbox("supports", true),
    loads: checkbox("loads", true),
    extremes: checkbox("extremes", true),
    labels: checkbox("labels", false),
    axes: checkbox("axes", false),
  };
  readonly canvas = element("canvas", { tabindex: "0", role: "application", "aria-label": `The model. ${keys}` });
  readonly overlay = element("canvas", { class: "overlay", "aria-hidden": "true" });
  readonly caption = element("div", { class: "caption", "aria-live": "polite" });
  readonly tooltip = element("div", { class: "tooltip", hidden: "" });
  readonly legend = element("div", { class: "legend" });
  readonly limits = ["low", "high"].map((end) =>
    element("input", { name: end, type: "number", step: "any", "aria-label": `The legend's ${end} end` }),
  );
  readonly save = element("button", { type: "button" }, "Save PNG");
  readonly parts: Parts;
  readonly viewButtons: HTMLButtonElement[];
  readonly form: HTMLFormElement;

  constructor(host: HTMLElement, scene: Scene) {
    // Arrows over a surface would hide its contours.
    this.show.loads.checked = scene.triangles.data === "";
    this.show.sections.checked = !scene.plane;
    this.parts = new Parts(scene);
    this.viewButtons = (scene.plane ? ["Fit"] : Object.keys(viewpoints)).map((name) => element("button", { type: "button" }, name));
    setOptions(this.cut, ["None", "Hide +x", "Hide −x", "Hide +y", "Hide −y", "Hide +z", "Hide −z"]);
    const labelled = (text: Node | string, control: Node) => element("label", {}, element("span", {}, text), control);
    const slider = (text: string, output: Node, control: HTMLElement) => {
      control.setAttribute("aria-label", text);
      return element("div", { class: "slider" }, element("span", {}, `${text} `, output), control);
    };
    const toggle = ([name, box]: [string, Node]) =>
      element("label", {}, box, name === "axes" ? "Local axes" : name[0].toUpperCase() + name.slice(1));

    this.form = element(
      "form",
      { autocomplete: "off" },
      element(
        "div",
        { class: "pickers" },
        labelled("Analysis", this.analysis),
        labelled(this.stateNoun, this.state),
        labelled("Field", this.field),
        slider("Deformation", this.scaleText, this.scale),
        ...(scene.solid ? [labelled("Cutting plane", this.cut), slider("Cut at", this.cutText, this.cutAt)] : []),
      ),
      element(
        "div",
        { class: "stage" },
        this.canvas,
        this.overlay,
        this.caption,
        element("div", { class: "views" }, ...this.viewButtons),
        this.tooltip,
      ),
      element("div", { class: "under" }, this.legend, element("div", { class: "limits" }, "Limits", ...this.limits), this.save),
      element("div", { class: "toggles" }, ...Object.entries(this.show).map(toggle)),
      this.parts.host,
    );
    this.form.addEventListener("submit", (event) => event.preventDefault());
    const drag = scene.plane ? "Drag to move the model" : "Drag to turn the model, with Shift to move it";
    host.replaceChildren(
      this.form,
      element("p", { class: "note" }, `${drag}; click it, then scroll to zoom. A click also gives its place, and starts a line. ${keys}`),
    );
  }

  /** The value of every control. Lists are kept by name, which outlives a change of the model. */
  get settings(): Record<string, string> {
    const entries = [...this.form.querySelectorAll<HTMLInputElement | HTMLSelectElement>("[name]")].map((control) => [
      control.name,
      control instanceof HTMLInputElement && control.type === "checkbox" ? String(control.checked) : control.value,
    ]);
    return Object.fromEntries(entries);
  }

  restoreInputs(settings: Record<string, string>): void {
    for (const box of this.form.querySelectorAll<HTMLInputElement>("[type=checkbox]")) box.checked = settings[box.name] !== "false";
    for (const control of [this.scale, this.cut, this.cutAt, ...this.limits]) control.value = settings[control.name] ?? control.value;
  }
}

function checkbox(name: string, checked: boolean): HTMLInputElement {
  return Object.assign(element("input", { type: "checkbox", name }), { checked });
}

/** Fills a list, keeping the wanted choice when it is still there. */
export function setOptions(select: HTMLSelectElement, names: string[], wanted = select.value, labels = names): void {
  select.replaceChildren(...names.map((name, i) => new Option(labels[i], name)));
  select.selectedIndex = Math.max(0, names.indexOf(wanted));
}

/** Hides a control that has nothing to act on, with its label. */
export function offer(control: HTMLElement, useful: boolean): void {
  if (control.parentElement) control.parentElement.hidden = !useful;
}
