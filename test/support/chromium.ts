import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const onPath = (names) => names.flatMap((name) => process.env.PATH.split(delimiter).map((dir) => join(dir, name)));

function find() {
  const elsewhere = ['/Applications/Google Chrome.app/Contents/MacOS/Google Chrome', chromium.executablePath()];
  return [...onPath(NAMES), ...elsewhere].find((path) => existsSync(path));
}

function install() {
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    execFileSync('apt-get', ['update', '-qq'], options);
    execFileSync('apt-get', ['install', '-y', '-qq', 'chromium'], options);
  } else {
    execFileSync('playwright-core', ['install', 'chromium'], options);
  }
}

/** `CHROME_PATH`, else a browser on PATH, else one that is installed now. */
export function chromiumPath() {
  const named = process.env.CHROME_PATH;
  if (named && !existsSync(named)) throw new Error(`CHROME_PATH is ${named}, which does not exist.`);
  if (!named && !find()) install();
  const path = named || find();
  if (!path) throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH.');
  return path;
}

export function launchChromium(args = []) {
  const quiet = ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'];
  return chromium.launch({ executablePath: chromiumPath(), args: [...quiet, '--enable-unsafe-swiftshader', ...args] });
}
