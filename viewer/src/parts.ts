import { element } from "./dom";
import type { Geometry } from "./geometry";
import type { Region, Scene } from "./payload";

/** A longer list of parts would help nobody. Those after it are hidden and shown as one. */
const mostListed = 200;

/** The list in which regions, and the members of each section, are hidden or shown alone. */
export class Parts {
  readonly host = element("details", { class: "parts" }, element("summary", {}, "Parts"));
  private readonly boxes: HTMLInputElement[] = [];

  constructor(private readonly scene: Scene) {
    const names = [...scene.regions.map(({ name }) => name), ...scene.sectionNames.map((name) => `Members of ${name}`)];
    if (names.length > mostListed) names.splice(mostListed, names.length, "All others");
    const list = element(
      "div",
      {},
      this.button("Show all", "Show all", () => true),
    );
    for (const name of names) {
      const box = Object.assign(element("input", { type: "checkbox", name: `part ${name}` }), { checked: true });
      const alone = this.button("only", `Show only ${name}`, (other) => other === box);
      this.boxes.push(box);
      list.append(element("span", {}, element("label", {}, box, name), alone));
    }
    this.host.append(list);
    this.host.hidden = names.length < 2;
  }

  /** What is left of the whole geometry. */
  shown(whole: Geometry): Geometry {
    if (this.boxes.every((box) => box.checked)) return whole;
    const isShown = (part: number) => this.boxes[Math.min(part, mostListed)].checked;
    const regions = this.scene.regions.filter((_, part) => isShown(part));
    const members = whole.members.filter((member) => isShown(this.scene.regions.length + whole.memberSections[member]));
    const keep = (key: keyof Omit<Region, "name" | "solid">) => {
      const pieces = regions.flatMap((region) =>
        region[key].flatMap((start, i) => (i % 2 ? [] : [whole[key].subarray(start, region[key][i + 1])])),
      );
      const joined = new Uint32Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
      let filled = 0;
      for (const piece of pieces) {
        joined.set(piece, filled);
        filled += piece.length;
      }
      return joined;
    };

    // Springs come after the members' vertices, and stay.
    const hidden = new Uint8Array(whole.positions.length / 3);
    for (const member of whole.members) hidden.fill(1, whole.memberSpans[2 * member], whole.memberSpans[2 * member + 1] + 1);
    for (const member of members) hidden.fill(0, whole.memberSpans[2 * member], whole.memberSpans[2 * member + 1] + 1);
    const lines = whole.lines.filter((vertex) => !hidden[vertex]);
    return {
      ...whole,
      triangles: keep("triangles"),
      edges: keep("edges"),
      outline: keep("outline"),
      tetrahedra: keep("tetrahedra"),
      lines,
      members,
      regions,
    };
  }

  private button(text: string, label: string, shows: (box: HTMLInputElement) => boolean): HTMLButtonElement {
    const button = element("button", { type: "button", "aria-label": label }, text);
    button.addEventListener("click", () => {
      for (const box of this.boxes) box.checked = shows(box);
      this.boxes[0].dispatchEvent(new Event("input", { bubbles: true }));
    });
    return button;
  }
}
