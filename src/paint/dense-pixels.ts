// Scratch canvases for the painters that write pixels.

export function scratchContext(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
}

/** Lays device pixels over a canvas, within its clip and at its opacity. */
export function layPixels(context: CanvasRenderingContext2D, image: ImageData): void {
  const sheet = scratchContext(image.width, image.height);
  sheet.putImageData(image, 0, 0);
  context.save();
  context.resetTransform();
  context.drawImage(sheet.canvas, 0, 0);
  context.restore();
}
