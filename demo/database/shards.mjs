// Two ClickHouse servers on loopback, as the shards of one cluster. Their files go when they are stopped.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';

/** Debian puts the server where only root's PATH finds it. */
const PROGRAM = process.env.CLICKHOUSE ?? ['/usr/sbin/clickhouse-server'].find(fs.existsSync) ?? 'clickhouse-server';
const START_TRIES = 150;

const USERS = `<yandex>
  <profiles><default/></profiles>
  <quotas><default/></quotas>
  <users><default><password/><networks><ip>127.0.0.1</ip></networks><profile>default</profile><quota>default</quota></default></users>
</yandex>`;

const configOf = (own, all) => `<yandex>
  <logger><level>warning</level><log>${own.folder}/server.log</log></logger>
  <listen_host>127.0.0.1</listen_host>
  <http_port>${own.http}</http_port>
  <tcp_port>${own.tcp}</tcp_port>
  <path>${own.folder}/</path>
  <users_config>${own.folder}/users.xml</users_config>
  <mark_cache_size>536870912</mark_cache_size>
  <remote_servers><pair>
    ${all.map(({ tcp }) => `<shard><replica><host>127.0.0.1</host><port>${tcp}</port></replica></shard>`).join('')}
  </pair></remote_servers>
</yandex>`;

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => net.createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** Runs a statement on a shard, and gives the text of the answer. */
async function run({ http }, sql, { body, signal } = {}) {
  const response = await fetch(`http://127.0.0.1:${http}/?${new URLSearchParams({ query: sql })}`, {
    method: 'POST',
    body,
    signal,
  });
  const text = await response.text();
  if (!response.ok) throw new Error(text);
  return text;
}

async function untilReady(shard) {
  for (let tries = 0; tries < START_TRIES && shard.server.exitCode === null; tries++) {
    if (await run(shard, 'SELECT 1').catch(() => '')) return;
    await setTimeout(200);
  }
  throw new Error(`${PROGRAM} did not start. ${shard.errors}`);
}

/** Gives a function for each shard that runs a statement there, and one that stops both. */
export async function startShards() {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'plot-figure-clickhouse-'));
  const ports = await freePorts(4);
  const shards = [0, 1].map((i) => ({ folder: `${root}/${i}`, http: ports[2 * i], tcp: ports[2 * i + 1], errors: '' }));
  function stop() {
    for (const { server } of shards) server?.kill('SIGKILL');
    fs.rmSync(root, { recursive: true, force: true, maxRetries: 3 });
  }
  process.once('exit', stop);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
  for (const shard of shards) {
    fs.mkdirSync(shard.folder);
    fs.writeFileSync(`${shard.folder}/users.xml`, USERS);
    fs.writeFileSync(`${shard.folder}/config.xml`, configOf(shard, shards));
    shard.server = spawn(PROGRAM, [`--config-file=${shard.folder}/config.xml`], {
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    shard.server.stderr.on('data', (text) => (shard.errors = `${shard.errors}${text}`.slice(-2000)));
    await once(shard.server, 'spawn').catch(() => {
      throw new Error(`${PROGRAM} was not found. On Debian it is in the package clickhouse-server.`);
    });
  }
  await Promise.all(shards.map(untilReady));
  return { shards: shards.map((shard) => (sql, options) => run(shard, sql, options)), stop };
}
