/**
 * How much of its rise a level-ended curve has made after a share of its run. It is the Bézier curve whose control
 * points both lie half way along, as those of flows and of paths between categories do.
 */
export function easedShare(share: number): number {
  let [low, high] = [0, 1];
  for (let step = 0; step < 16; step++) {
    const t = (low + high) / 2;
    if (1.5 * t * (1 - t) + t ** 3 < share) low = t;
    else high = t;
  }
  return low * low * (3 - 2 * low);
}
