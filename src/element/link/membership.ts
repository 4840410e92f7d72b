import { OnDemand } from '../../core/data/on-demand.js';
import type { ChartLink, LinkOwner } from './chart-link.js';

export const LINK = new OnDemand(async () => (await import('./chart-link.js')).ChartLink);

/** A chart's `group` and `link`. The code that follows other charts loads only for one that has a group. */
export class Membership {
  group = '';
  link?: string;
  /** There is one from the chart's first picture in its group. */
  active?: ChartLink;
  readonly #owner: LinkOwner;

  constructor(owner: LinkOwner) {
    this.#owner = owner;
  }

  get words(): string {
    return this.link ?? 'x hover';
  }

  set(group: string, link: string | undefined): void {
    if (group === this.group && link === this.link) return;
    this.leave();
    [this.group, this.link] = [group, link];
    this.#owner.screen.settleAgain();
  }

  loadCode(): Promise<void> | undefined {
    return this.group ? LINK.needed() : undefined;
  }

  /** To be called before each paint. */
  join(): void {
    if (this.active || !this.group || !LINK.code || !this.#owner.chart.layOut().series.length) return;
    this.active = new LINK.code(this.#owner, this.group, this.words);
    this.active.join();
  }

  leave(): void {
    this.active?.leave();
    this.active = undefined;
  }
}
