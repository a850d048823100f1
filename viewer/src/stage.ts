import { AmbientLight, DirectionalLight, MOUSE, OrthographicCamera, Scene, TOUCH, Vector3, WebGLRenderer } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";

export interface CameraState {
  position: number[];
  target: number[];
  zoom: number;
}

/** The directions from which the model is seen. The first is also that of the printed figures. */
export const viewpoints = {
  "3D": new Vector3(0.55, -0.72, 0.42),
  Top: new Vector3(0, -1e-4, 1),
  Front: new Vector3(0, -1, 0),
  Side: new Vector3(1, 0, 0),
};

/** The canvas, its parallel projection, and the mouse, touch and keyboard gestures that move it. */
export class Stage {
  readonly scene = new Scene();
  readonly camera = new OrthographicCamera();
  width = 1;
  height = 1;
  private readonly renderer: WebGLRenderer;
  private readonly controls: OrbitControls;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly points: Float32Array,
    private readonly size: number,
    private readonly plane: boolean,
    private readonly changed: () => void,
  ) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true });
    this.renderer.setClearColor(0xffffff);
    this.renderer.localClippingEnabled = true;
    this.camera.up.set(0, plane ? 1 : 0, plane ? 0 : 1);
    this.camera.near = size;
    this.camera.far = 9 * size;

    // The two lights sum to one on a face seen squarely, which so has exactly its legend's colour.
    const headlight = new DirectionalLight(0xffffff, 0.62 * Math.PI);
    headlight.position.set(plane ? 0 : -0.2, plane ? 0 : 0.4, 1);
    this.camera.add(headlight, headlight.target);
    this.scene.add(this.camera, new AmbientLight(0xffffff, (plane ? 0.38 : 0.44) * Math.PI));

    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.zoomToCursor = true;
    if (plane) {
      this.controls.enableRotate = false;
      this.controls.mouseButtons.LEFT = MOUSE.PAN;
      this.controls.touches.ONE = TOUCH.PAN;
    }
    this.controls.addEventListener("change", changed);

    // Until the view is chosen, the wheel and a vertical swipe scroll the page.
    const capture = (on: boolean) => {
      this.controls.enableZoom = on;
      canvas.style.touchAction = on ? "none" : "pan-y";
    };
    capture(false);
    canvas.addEventListener("focus", () => capture(true));
    canvas.addEventListener("blur", () => capture(false));
    canvas.addEventListener("click", () => canvas.focus({ preventScroll: true }));
    canvas.addEventListener("keydown", (event) => this.press(event));
  }

  get state(): CameraState {
    return { position: this.camera.position.toArray(), target: this.controls.target.toArray(), zoom: this.camera.zoom };
  }

  set state({ position, target, zoom }: CameraState) {
    this.controls.target.fromArray(target);
    const direction = new Vector3().fromArray(position).sub(this.controls.target);
    this.camera.position.copy(this.controls.target).add(direction.setLength(5 * this.size));
    this.camera.zoom = zoom;
    this.update();
  }

  /** At zoom 1 the canvas is one unit of length high, so a saved zoom means the same for a model that has changed size. */
  resize(width: number, height: number): void {
    this.width = width;
    this.height = height;
    this.renderer.setSize(width, height, false);
    Object.assign(this.camera, { left: -width / height / 2, right: width / height / 2, top: 0.5, bottom: -0.5 });
    this.update();
  }

  /** Fits the model to the canvas, seen from the given direction. */
  look(from = this.plane ? new Vector3(0, 0, 1) : viewpoints["3D"]): void {
    this.state = { position: from.toArray(), target: [0, 0, 0], zoom: 1 };
    const low = new Vector3().setScalar(Number.POSITIVE_INFINITY);
    const high = low.clone().negate();
    const point = new Vector3();
    for (let i = 0; i < this.points.length; i += 3) {
      point.fromArray(this.points, i).applyMatrix4(this.camera.matrixWorldInverse);
      low.min(point);
      high.max(point);
    }
    const target = low.clone().lerp(high, 0.5).applyMatrix4(this.camera.matrixWorld);
    const margin = 0.3 * this.size;
    const zoom = Math.min(this.width / this.height / (high.x - low.x + margin), 1 / (high.y - low.y + margin));
    this.state = { position: target.clone().add(from).toArray(), target: target.toArray(), zoom };
  }

  /** Turns a point into pixels from the top left corner, and a depth that grows away from the eye. */
  project(point: Vector3): Vector3 {
    point.project(this.camera);
    return point.set(((point.x + 1) * this.width) / 2, ((1 - point.y) * this.height) / 2, point.z);
  }

  /** The same for many points. */
  projectAll(points: Float32Array): Float32Array {
    const screen = new Float32Array(points.length);
    const origin = this.project(new Vector3());
    const [x, y, z] = [0, 1, 2].map((axis) =>
      this.project(new Vector3().setComponent(axis, this.size)).sub(origin).divideScalar(this.size),
    );
    for (let i = 0; i < points.length; i += 3) {
      screen[i] = origin.x + points[i] * x.x + points[i + 1] * y.x + points[i + 2] * z.x;
      screen[i + 1] = origin.y + points[i] * x.y + points[i + 1] * y.y + points[i + 2] * z.y;
      screen[i + 2] = origin.z + points[i] * x.z + points[i + 1] * y.z + points[i + 2] * z.z;
    }
    return screen;
  }

  /** Draws the scene, with so many pixels to one of the page. */
  render(density = Math.min(devicePixelRatio, 2)): void {
    if (this.renderer.getPixelRatio() !== density) this.renderer.setPixelRatio(density);
    this.renderer.render(this.scene, this.camera);
  }

  private update(): void {
    this.camera.updateProjectionMatrix();
    this.controls.update();
    this.camera.updateMatrixWorld();
    this.changed();
  }

  private press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const across = Number(event.key === "ArrowRight") - Number(event.key === "ArrowLeft");
    const down = Number(event.key === "ArrowDown") - Number(event.key === "ArrowUp");
    if (across !== 0 || down !== 0) {
      if (this.plane || event.shiftKey) this.controls.pan(30 * across, 30 * down);
      else {
        this.controls.rotateLeft((across * Math.PI) / 18);
        this.controls.rotateUp((down * Math.PI) / 18);
      }
    } else if (event.key === "+" || event.key === "=") this.camera.zoom *= 1.2;
    else if (event.key === "-") this.camera.zoom /= 1.2;
    else if (event.key === "0" || event.key === "Home") this.look();
    else return;
    event.preventDefault();
    this.update();
  }
}
