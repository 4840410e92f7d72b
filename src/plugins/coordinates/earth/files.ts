// The files that a map's figure names by address.
import { assetAt, type AssetRequest, quote, type Report, type ResolvedPlot } from '../../../entries/plugin.js';

type Sources = Pick<ResolvedPlot, 'assets' | 'config'>;

/** Why an address is not even asked for. */
export function refusalOf({ config }: Sources, address: string): string | undefined {
  // Browsers pass over spaces and control characters in a scheme.
  const scheme = /^[a-z][\w+.-]*(?=:)/i.exec(address.replace(/[^!-\uffff]/g, ''))?.[0].toLowerCase();
  if (scheme && !/^(https?|data|blob)$/.test(scheme)) return 'only http, https, data, blob and relative URLs are';
  return config.loadImages || scheme === 'data' ? undefined : 'config.loadImages is false';
}

const keyOf = (address: string): string => `json ${address}`;

/** The request for a value that is an address. There is none for anything else. */
export const fileRequests = (plot: Sources, value: unknown): AssetRequest[] =>
  typeof value === 'string' && value && !refusalOf(plot, value)
    ? [{ key: keyOf(value), load: ({ loadJson }, signal) => loadJson(value, signal) }]
    : [];

/** The value itself, or what is at its address. Undefined while that is on its way, and if it cannot be had. */
export function valueOrFile(plot: Sources, value: unknown, path: string, report: Report): unknown {
  if (typeof value !== 'string') return value;
  const asset = assetAt(plot.assets, keyOf(value));
  const reason = refusalOf(plot, value) ?? (asset?.status === 'failed' ? asset.reason : undefined);
  if (reason) report(path, `${quote(value)} is not loaded: ${reason}.`, plot.config.loadImages ? 'error' : 'warning');
  return !reason && asset?.status === 'loaded' ? asset.value : undefined;
}
