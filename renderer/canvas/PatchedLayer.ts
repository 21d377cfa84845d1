import Konva from 'konva';
import type { SceneCanvas } from 'konva/lib/Canvas';
import type { IRect } from 'konva/lib/types';
import type { Layer } from 'react-konva';

/** For mitres, the tails of letters and smoothing, which Konva's boxes leave out. */
const MARGIN = 6;
/** Beyond this, it is quicker to draw everything. */
const MOST_PATCHES = 40;

type Attrs = Record<string, unknown>;

interface Drawn {
  readonly shape: Konva.Shape;
  readonly box: IRect;
  order: number;
  /** The last drawing in which it was found unchanged. */
  kept: number;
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

function alike(before: Attrs | undefined, now: Attrs): boolean {
  if (!before) return false;
  for (const name in now) if (before[name] !== now[name] && !same(before[name], now[name])) return false;
  for (const name in before) if (!(name in now)) return false;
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
  #drawn: Drawn[] = [];
  readonly #seen = new WeakMap<Konva.Node, { attrs: Attrs; parent: Konva.Node | null; drawn?: Drawn }>();
  #drawings = 0;
  #placing: number[] = [];

  constructor(config?: Konva.LayerConfig) {
    super(config);
    this.getNativeCanvasElement().addEventListener('contextrestored', () => {
      this.#drawn = [];
      this.batchDraw();
    });
  }

  override _setSize(size: { width: number; height: number }): this {
    this.#drawn = [];
    return super._setSize(size);
  }

  override drawScene(canvas?: SceneCanvas, top?: Konva.Node): this {
    if (canvas) return super.drawScene(canvas, top);
    const placing = [
      ...this.getAbsoluteTransform().getMatrix(),
      ...(this.clipWidth() ? Object.values(this.clip()) : []),
    ];
    const afresh = this.#drawn.length === 0 || !same(this.#placing, placing);
    this.#placing = placing;
    const changes = this.#takeChanges(afresh);
    const patches = afresh ? [] : merged(changes);
    const whole = { x: 0, y: 0, width: this.width(), height: this.height() };
    for (const patch of afresh || patches.length > MOST_PATCHES ? [whole] : patches) this.#repaint(patch);
    return this;
  }

  /** Where each shape that has changed was, and where it is. */
  #takeChanges(afresh: boolean): IRect[] {
    const [before, boxes, drawing] = [this.#drawn, [] as IRect[], ++this.#drawings];
    this.#drawn = [];
    let latest = -1;
    const visit = (node: Konva.Node, ancestorChanged: boolean): void => {
      let seen = this.#seen.get(node);
      const changed =
        ancestorChanged || seen?.parent !== node.parent || !alike(seen.attrs, node.attrs as Attrs);
      if (changed || !seen)
        this.#seen.set(node, (seen = { attrs: { ...(node.attrs as Attrs) }, parent: node.parent }));
      if ((node.attrs as Attrs)['visible'] === false) return;
      if (node instanceof Konva.Container)
        return node.children.forEach((child: Konva.Node) => visit(child, changed));
      const order = this.#drawn.length;
      let { drawn } = seen;
      if (drawn && before[drawn.order] === drawn && drawn.order > latest) {
        latest = drawn.order;
        drawn.order = order;
        drawn.kept = drawing;
      } else {
        const shape = node as Konva.Shape;
        seen.drawn = drawn = { shape, box: boxOf(shape), order, kept: 0 };
        boxes.push(drawn.box);
      }
      this.#drawn.push(drawn);
    };
    visit(this, afresh);
    for (const { box, kept } of before) if (kept !== drawing) boxes.push(box);
    return boxes;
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
    for (const { shape, box } of this.#drawn) if (Konva.Util.haveIntersection(patch, box)) shape.drawScene();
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
