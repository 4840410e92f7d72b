import { isTooLarge } from '../data/image-size.js';
import { BROKEN_IMAGE, type Host } from '../pipeline/host.js';

/** Takes an image out of the picture when it fails to load, or turns out to be too large. */
export function watchImages(stage: HTMLElement, host: Host): void {
  const check = ({ type, target }: Event): void => {
    const src = (target as Element).getAttribute('href') ?? '';
    if (type === 'error') return host.setView(BROKEN_IMAGE + src, 'the request failed, or gave no image');
    // An SVG image does not tell its size. This one comes from the browser's cache, and is never decoded.
    const probe = Object.assign(new Image(), { src });
    probe.onload = () => {
      const size = [probe.width, probe.height];
      if (isTooLarge(size)) host.setView(BROKEN_IMAGE + src, `${size.join(' × ')} pixels are too many`);
    };
  };
  for (const type of ['load', 'error']) stage.addEventListener(type, check, true);
}
