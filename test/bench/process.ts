import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';

/** The built server in a process group of its own, so that it can be measured and killed. It needs Linux's /proc. */
export async function launchServer(dataDir, port = 0) {
  const env = { ...process.env, PORT: String(port), HOST: '127.0.0.1', DATA_DIR: dataDir, RATE_LIMIT: 'off' };
  const child = spawn(process.execPath, ['cli/start.ts'], { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
  const url = (await once(createInterface(child.stdout), 'line'))[0].match(/http\S+/)[0];
  const [workerd] = readFileSync(`/proc/${child.pid}/task/${child.pid}/children`, 'utf8').split(' ');
  return {
    url,
    /** `VmRSS` is what workerd holds now, `VmHWM` the most that it has held. */
    megabytes: (field) =>
      Number(readFileSync(`/proc/${workerd}/status`, 'utf8').match(`${field}:\\s+(\\d+)`)[1]) / 1024,
    async kill() {
      process.kill(-child.pid, 'SIGKILL');
      await once(child, 'exit');
    },
  };
}

/** Sends `[path, body, type]`, and gives the status, the text and the time. */
export async function send(url, [path, body, type = 'application/json']) {
  const payload =
    body === undefined || typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body);
  const started = performance.now();
  const response = await fetch(
    `${url}/api/v1${path}`,
    payload === undefined ? {} : { method: 'POST', body: payload, headers: { 'content-type': type } },
  );
  const text = await response.text();
  return { status: response.status, text, milliseconds: performance.now() - started };
}
