/** Four weeks of made-up temperatures. */
export const readings = (): number[] => Array.from({ length: 28 }, (_, day) => 12 + day / 4 + 4 * Math.random());
