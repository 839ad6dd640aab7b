import { startTestServer } from './server.ts';

export default async function setup(project) {
  const server = await startTestServer();
  project.provide('url', server.url);
  return server.stop;
}
