import Konva from 'konva';
import type { SceneCanvas } from 'konva/lib/Canvas';
import type { IRect } from 'konva/lib/types';
import type { Layer } from 'react-konva';

/** For mitres, the tails of letters and smoothing, which Konva's boxes leave out. */
const MARGIN = 6;
/** Beyond this, it is quicker to draw everything. */
const MOST_PATCHES = 40;

interface Drawn {
  attrs: Record<string, unknown>;
  /** What it takes from its ancestors. */
  inherited: number[];
  box: IRect;
  order: number;
}

function same(before: unknown, now: unknown): boolean {
  return (
    before === now ||
    (Array.isArray(before) &&
      Array.isArray(now) &&
      before.length === now.length &&
      before.every((value, index) => value === now[index]))
  );
}

function looksAs({ attrs }: Konva.Shape, drawn: Drawn): boolean {
  for (const name in attrs) if (!same(drawn.attrs[name], attrs[name])) return false;
  for (const name in drawn.attrs) if (!(name in attrs)) return false;
  return true;
}

function boxOf(shape: Konva.Shape): IRect {
  const { x, y, width, height } = shape.getClientRect();
  const margin = 1 + MARGIN * Math.abs(shape.getAbsoluteScale().y);
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

function union(a: IRect, b: IRect): IRect {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const [right, bottom] = [Math.max(a.x + a.width, b.x + b.width), Math.max(a.y + a.height, b.y + b.height)];
  return { x, y, width: right - x, height: bottom - y };
}

function merged(boxes: readonly IRect[]): IRect[] {
  const patches: IRect[] = [];
  for (const box of boxes) {
    const index = patches.findIndex((patch) => Konva.Util.haveIntersection(patch, box));
    const touched = patches[index];
    if (touched) patches[index] = union(touched, box);
    else patches.push(box);
  }
  return patches;
}

class Patched extends Konva.Layer {
  /** In the order of drawing. Empty when the canvas is. */
  #drawn = new Map<Konva.Shape, Drawn>();
  #clip: number[] = [];

  constructor(config?: Konva.LayerConfig) {
    super(config);
    this.getNativeCanvasElement().addEventListener('contextrestored', () => {
      this.#drawn.clear();
      this.batchDraw();
    });
  }

  override _setSize(size: { width: number; height: number }): this {
    this.#drawn.clear();
    return super._setSize(size);
  }

  override drawScene(canvas?: SceneCanvas, top?: Konva.Node): this {
    if (canvas) return super.drawScene(canvas, top);
    const clip = this.clipWidth() ? Object.values(this.clip()) : [];
    const afresh = this.#drawn.size === 0 || !same(this.#clip, clip);
    this.#clip = clip;
    const patches = merged(this.#takeChanges());
    const whole = { x: 0, y: 0, width: this.width(), height: this.height() };
    for (const patch of afresh || patches.length > MOST_PATCHES ? [whole] : patches) this.#repaint(patch);
    return this;
  }

  /** Where each shape that has changed was, and where it is. */
  #takeChanges(): IRect[] {
    const [before, boxes] = [this.#drawn, [] as IRect[]];
    this.#drawn = new Map();
    let latest = -1;
    const visit = (node: Konva.Node): void => {
      if (!node.visible()) return;
      if (node instanceof Konva.Container) return node.children.forEach(visit);
      const shape = node as Konva.Shape;
      const inherited = [...shape.getAbsoluteTransform().getMatrix(), shape.getAbsoluteOpacity()];
      const [old, order] = [before.get(shape), this.#drawn.size];
      if (old && old.order > latest && same(old.inherited, inherited) && looksAs(shape, old)) {
        [latest, old.order] = [old.order, order];
        before.delete(shape);
        this.#drawn.set(shape, old);
      } else {
        const box = boxOf(shape);
        boxes.push(box);
        this.#drawn.set(shape, { attrs: { ...shape.attrs }, inherited, box, order });
      }
    };
    visit(this);
    return [...boxes, ...[...before.values()].map(({ box }) => box)];
  }

  #repaint({ x, y, width, height }: IRect): void {
    const [context, ratio] = [this.getContext(), this.getCanvas().getPixelRatio()];
    // On whole pixels of the screen, or the patch would have a seam.
    const snap = (value: number): number => Math.round(value * ratio) / ratio;
    const patch = { x: snap(x), y: snap(y), width: snap(width), height: snap(height) };
    const keepWithin = (box: IRect): void => {
      context.beginPath();
      context.rect(box.x, box.y, box.width, box.height);
      context.clip();
    };
    context.save();
    context.clear(patch);
    keepWithin(patch);
    if (this.clipWidth()) {
      const [{ x: left, y: top, ...size }, scale] = [this.clip(), this.getAbsoluteScale()];
      const corner = this.getAbsoluteTransform().point({ x: left, y: top });
      keepWithin({ ...corner, width: size.width * scale.x, height: size.height * scale.y });
    }
    for (const [shape, { box }] of this.#drawn)
      if (Konva.Util.haveIntersection(patch, box)) shape.drawScene();
    context.restore();
  }
}

// react-konva makes a node by looking its name up in Konva.
Object.assign(Konva, { PatchedLayer: Patched });

/**
 * A layer that repaints only round the shapes that have changed, where Konva's repaints them all. Its shapes must
 * know their own extent, so none has a `sceneFunc`, and only the layer itself may clip.
 */
export const PatchedLayer = 'PatchedLayer' as unknown as typeof Layer;
