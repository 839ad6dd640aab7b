import { readdirSync, readFileSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { convertV4MiniflareOptions, Miniflare } from 'miniflare';
import type { Manifest, Migration } from './manifest.ts';

export type Database = Awaited<ReturnType<Miniflare['getD1Database']>>;

export interface ServerOptions {
  /** The folder that `npm run build` wrote. */
  readonly dist: string;
  readonly host: string;
  /** 0 takes any free port. */
  readonly port: number;
  readonly dataDir: string;
  readonly rateLimit: boolean;
}

export interface Server {
  readonly url: string;
  readonly database: Database;
  /** Runs the Worker's scheduled job once. */
  runSchedule(): Promise<void>;
  stop(): Promise<void>;
}

const MODULE_TYPES: Record<string, 'CompiledWasm' | 'Data'> = {
  '.wasm': 'CompiledWasm',
  '.onnx': 'Data',
  '.bin': 'Data',
};

/** Keeps Wrangler's own record of migrations, so that its commands work on the same database. */
async function migrate(database: Database, migrations: readonly Migration[]): Promise<void> {
  await database.exec(
    'CREATE TABLE IF NOT EXISTS d1_migrations (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT UNIQUE, applied_at TIMESTAMP DEFAULT CURRENT_TIMESTAMP NOT NULL)',
  );
  const applied = (await database.prepare('SELECT name FROM d1_migrations').raw<[string]>()).flat();
  for (const { name, statements } of migrations) {
    if (applied.includes(name)) continue;
    const record = database.prepare('INSERT INTO d1_migrations (name) VALUES (?)').bind(name);
    await database.batch([...statements.map((sql) => database.prepare(sql)), record]);
  }
}

/** Serves the built site and Worker from workerd, with a migrated local D1. */
export async function startServer({ dist, host, port, dataDir, rateLimit }: ServerOptions): Promise<Server> {
  const { worker, migrations }: Manifest = JSON.parse(readFileSync(join(dist, 'manifest.json'), 'utf8'));
  const modulesRoot = resolve(dist, 'worker');
  const binaries = readdirSync(modulesRoot)
    .filter((file) => extname(file) in MODULE_TYPES)
    .map((file) => ({ type: MODULE_TYPES[extname(file)], path: join(modulesRoot, file) }));
  const miniflare = new Miniflare(
    convertV4MiniflareOptions({
      ...worker,
      name: 'figurate',
      assets: { ...worker.assets, directory: resolve(dist, 'site') },
      modulesRoot,
      modules: [{ type: 'ESModule', path: join(modulesRoot, 'index.js') }, ...binaries],
      bindings: { RATE_LIMIT: rateLimit ? 'on' : 'off' },
      host,
      port,
      cf: false,
      logRequests: false,
      // Wrangler keeps its state in this subfolder of `--persist-to`.
      resourcePersistencePath: resolve(dataDir, 'v3'),
    }),
  );
  try {
    const { origin } = await miniflare.ready;
    const database = await miniflare.getD1Database('DB');
    await migrate(database, migrations);
    const runSchedule = async (): Promise<void> => {
      const { outcome } = await (await miniflare.getWorker()).scheduled();
      if (outcome !== 'ok') throw new Error(`The scheduled job ended with ${outcome}.`);
    };
    return { url: origin, database, runSchedule, stop: (): Promise<void> => miniflare.dispose() };
  } catch (error) {
    await miniflare.dispose().catch((): void => {});
    throw error;
  }
}
