import { exec } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, inject, test } from 'vitest';
import { curlFor, exampleOf, operationsOf } from '../../site/src/reference/openapi.ts';
import { answerOf, api } from '../support/api.ts';

/** What the command prints. `--fail` turns an error status into an exit code. */
const run = async (command) =>
  (await promisify(exec)(command.replaceAll('curl ', "curl --fail --silent --show-error --noproxy '*' "))).stdout;

test('every example of the reference page works as it is printed', async () => {
  const document = await answerOf(api('/openapi.json'));
  const operations = operationsOf(document);
  expect(operations.length).toBeGreaterThanOrEqual(19);
  for (const operation of operations) {
    const output = await run(curlFor(inject('url'), exampleOf(document, operation)));
    expect(output, operation.path).toMatch(operation.responses[200].content['application/json'] ? /^\{/ : /<svg|PNG/);
    expect(output).not.toMatch(/"status":"(unsolvable|undecided)"/);
  }
});

test('every curl call of the manual works', async () => {
  const pages = [
    'README.md',
    ...readdirSync('docs')
      .filter((file) => file.endsWith('.md'))
      .map((file) => `docs/${file}`),
  ];
  const calls = pages.flatMap((page) => readFileSync(page, 'utf8').match(/^curl [^`]*/gm) ?? []);
  expect(calls.length).toBeGreaterThan(0);
  for (const call of calls)
    expect(await run(call.replaceAll('http://127.0.0.1:8787', inject('url'))), call).toMatch(/^[{<]/);
});
