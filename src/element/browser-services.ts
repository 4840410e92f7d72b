import type { AssetServices } from '../engine/assets.js';

/** How a page loads what figures refer to. */
export const browserServices: AssetServices = {
  loadImage: (source, signal) =>
    new Promise((resolve, reject) => {
      // The image is never decoded here, since it may be far too large.
      const image = new Image();
      image.onload = () => resolve({ source, width: image.naturalWidth, height: image.naturalHeight });
      image.onerror = () => reject(new Error('the request failed, or gave no image'));
      signal.addEventListener('abort', () => {
        image.removeAttribute('src');
        reject(signal.reason);
      });
      image.src = source;
    }),

  async loadJson(url, signal) {
    const response = await fetch(url, { signal });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return response.json();
  },
};
