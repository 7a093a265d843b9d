import type { Frame } from "../engine/protocol";

/**
 * Shows frames on a canvas, as large as its parent allows and in their true aspect.
 *
 * Each pixel is enlarged by a whole number, to just over its size on the display, and the browser
 * smooths away the small excess. Pixels stay sharp and even, and no column is dropped.
 */
export class Display {
  readonly #canvas: HTMLCanvasElement;
  readonly #source = document.createElement("canvas");
  readonly #observer: ResizeObserver;
  #room = { width: 0, height: 0 };
  #frame: Frame | null = null;

  constructor(canvas: HTMLCanvasElement) {
    this.#canvas = canvas;
    this.#observer = new ResizeObserver(([entry]) => {
      this.#room = entry?.contentRect ?? this.#room;
      this.show(this.#frame);
    });
    this.#observer.observe(canvas.parentElement ?? canvas);
  }

  show(frame: Frame | null): void {
    const canvas = this.#canvas;
    const context = canvas.getContext("2d", { alpha: false });
    this.#frame = frame;
    if (!frame || !context) {
      context?.clearRect(0, 0, canvas.width, canvas.height);
      return;
    }
    const { image, pixelAspect } = frame;
    const aspect = (image.width * pixelAspect) / image.height;
    const width = Math.floor(Math.min(this.#room.width, this.#room.height * aspect));
    const height = Math.round(width / aspect);
    canvas.style.width = `${width}px`;
    canvas.style.height = `${height}px`;

    const enlarge = (pixels: number, shown: number): number =>
      pixels * Math.max(1, Math.ceil((shown * devicePixelRatio) / pixels));
    resize(canvas, enlarge(image.width, width), enlarge(image.height, height));
    resize(this.#source, image.width, image.height);
    this.#source.getContext("2d")?.putImageData(image, 0, 0);
    context.imageSmoothingEnabled = false;
    context.drawImage(this.#source, 0, 0, canvas.width, canvas.height);
  }

  dispose(): void {
    this.#observer.disconnect();
  }
}

/** Setting a canvas's size reallocates it, even when the size is the same. */
function resize(canvas: HTMLCanvasElement, width: number, height: number): void {
  if (canvas.width !== width || canvas.height !== height) {
    canvas.width = width;
    canvas.height = height;
  }
}
