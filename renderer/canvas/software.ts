import Konva from 'konva';

function hasGpu(): boolean {
  const context = document
    .createElement('canvas')
    .getContext('webgl', { failIfMajorPerformanceCaveat: true });
  if (!context) return false;
  const about = context.getExtension('WEBGL_debug_renderer_info');
  const renderer = String(about && context.getParameter(about.UNMASKED_RENDERER_WEBGL));
  context.getExtension('WEBGL_lose_context')?.loseContext();
  return !/SwiftShader|llvmpipe|Basic Render/i.test(renderer);
}

/**
 * With no GPU, Chromium copies every canvas on every frame, changed or not, unless it is desynchronized. With one,
 * that hint can cost a canvas its transparency, so there it is not given.
 */
export function spareCopyingWithoutGpu(): void {
  if (hasGpu()) return;
  const { createCanvasElement } = Konva.Util;
  Konva.Util.createCanvasElement = (...given) => {
    const canvas = createCanvasElement.apply(Konva.Util, given);
    canvas.getContext('2d', { desynchronized: true, willReadFrequently: true });
    return canvas;
  };
}
