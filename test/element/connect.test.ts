import { aTimeout, expect, waitUntil } from '@open-wc/testing';
import { connectData } from '../../src/entries/main-exports.js';
import { mount, record } from '../support/mount.js';

describe('connectData', () => {
  it('follows the view, cancels what is stale, and keeps the picture while it waits or fails', async () => {
    const element = await mount({ data: [{ mode: 'lines' }] });
    const errors = record(element, 'plot-error');
    const requests = [];
    const disconnect = connectData(
      element,
      0,
      (request) => new Promise((resolve, reject) => requests.push({ ...request, resolve, reject })),
    );
    const request = async (i) => (await waitUntil(() => requests[i]), requests[i]);

    expect([(await request(0)).range, requests[0].pixels, element.ariaBusy]).to.eql([undefined, 700, 'true']);
    requests[0].resolve({ x: [0, 10], y: [1, 2] });
    await waitUntil(() => !element.ariaBusy);

    element.relayout({ 'xaxis.range': [1, 5] });
    await request(1);
    element.relayout({ 'xaxis.range': [3, 2] });
    expect([(await request(2)).range, requests[1].signal.aborted]).to.eql([[2, 3], true]);
    requests[2].resolve({ x: [2, 3], y: [5, 6] });
    requests[1].resolve({ x: [1, 5], y: [0, 0] });
    await waitUntil(() => !element.ariaBusy);
    expect(element.data[0].y).to.eql([5, 6]);

    element.style.width = '500px';
    (await request(3)).reject(new Error('down'));
    await waitUntil(() => errors.length);
    expect([requests[3].pixels, element.data[0].y, errors[0].problems[0].path]).to.eql([500, [5, 6], 'data[0]']);

    disconnect();
    element.relayout({ 'xaxis.range': [0, 1] });
    await aTimeout(150);
    expect(requests).to.have.length(4);
  });
});
