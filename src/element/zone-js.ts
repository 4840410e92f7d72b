/** zone.js, where a page has it. */
type Zones = Record<string, Record<string, <T>(work: () => T) => T>> | undefined;

/** Listeners belong to the zone that adds them. In an Angular app's, each move of a pointer would check the whole app. */
export function outsideZones<T>(work: () => T): T {
  const zones: Zones = Reflect.get(globalThis, 'Zone');
  return zones ? zones['root']['run'](work) : work();
}
