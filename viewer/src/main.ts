import { element, readJson } from "./dom";
import { readGeometry } from "./geometry";
import { Panel } from "./panel";
import type { Payload } from "./payload";
import { enlivenPlot } from "./plots";
import type { CameraState } from "./stage";
import { Viewer } from "./viewer";

/** What a page keeps when it is loaded again, as it is after each save under `--watch`. */
interface Kept {
  camera: CameraState;
  origin: number[];
  settings: Record<string, string>;
}

async function startViewer(host: HTMLElement, payload: Payload): Promise<void> {
  if (!document.createElement("canvas").getContext("webgl2")) {
    host.replaceChildren(element("p", { class: "note" }, "The interactive view needs WebGL 2, which this browser does not offer."));
    return;
  }
  payload.analyses = payload.analyses.filter(({ states }) => states.length > 0);
  const { origin } = payload.scene;
  const panel = new Panel(host, payload.scene);
  const viewer = new Viewer(payload, await readGeometry(payload.scene), panel);
  const kept: Kept | null = history.state;
  if (kept) {
    panel.restoreInputs(kept.settings);
    viewer.showParts();
    viewer.stage.state = {
      position: kept.camera.position.map((value, axis) => value + kept.origin[axis] - origin[axis]),
      target: kept.camera.target.map((value, axis) => value + kept.origin[axis] - origin[axis]),
      zoom: kept.camera.zoom,
    };
  }
  await viewer.drawSymbols();
  await viewer.choose(kept?.settings);
  addEventListener("beforeunload", () => {
    history.replaceState({ camera: viewer.stage.state, origin, settings: panel.settings } satisfies Kept, "");
  });

  for (const figure of document.querySelectorAll<HTMLElement>("figure[data-state]")) {
    const { analysis, state } = figure.dataset;
    if (!payload.analyses.some((known) => known.name === analysis && known.states.some(({ name }) => name === state))) continue;
    const button = element("button", { type: "button", class: "explore" }, "Explore");
    button.addEventListener("click", () => {
      void viewer.choose(figure.dataset);
      host.scrollIntoView({ block: "center" });
      panel.canvas.focus({ preventScroll: true });
    });
    figure.querySelector("figcaption")?.append(" ", button);
  }
}

for (const script of document.querySelectorAll("script.plot")) enlivenPlot(script);
const host = document.getElementById("viewer");
const data = document.getElementById("payload");
if (host && data) void startViewer(host, readJson<Payload>(data));
