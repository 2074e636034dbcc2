// A real OpenSearch for tests and benchmarks: the one at OPENSEARCH_URL, or a node from Maven Central's jars.
import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

function fetchJars() {
  const pom = beside('pom.xml');
  const version = createHash('sha256').update(readFileSync(pom)).digest('hex').slice(0, 12);
  const folder = beside(`../../node_modules/.cache/opensearch-${version}`);
  if (existsSync(folder)) return folder;
  const args = ['-B', '-q', '-f', pom, 'dependency:copy-dependencies', `-DoutputDirectory=${folder}.part`];
  try {
    execFileSync('mvn', args, { stdio: 'inherit' });
  } catch (error) {
    throw new Error('Cannot fetch OpenSearch. Install Java 17 and Maven, or set OPENSEARCH_URL.', {
      cause: error,
    });
  }
  renameSync(`${folder}.part`, folder);
  return folder;
}

/** By default Java is set to start quickly, rather than to run fast. */
export async function startOpenSearch(
  javaOptions = ['-Xmx768m', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'],
) {
  if (process.env.OPENSEARCH_URL) return { url: process.env.OPENSEARCH_URL, stop: async () => {} };
  const classPath = join(fetchJars(), '*');
  const home = mkdtempSync(join(tmpdir(), 'aisle-opensearch-'));
  const args = [...javaOptions, '-cp', classPath, beside('Launcher.java'), home, '0'];
  const java = spawn('java', args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const exited = once(java, 'exit').finally(() => rmSync(home, { recursive: true, force: true }));
  const url = await new Promise((resolve, reject) => {
    createInterface({ input: java.stdout }).on('line', (line) => {
      const [, found] = /^Listening on (\S+)/.exec(line) ?? [];
      if (found) resolve(found);
      else console.error(line);
    });
    exited.then(() => reject(new Error('OpenSearch stopped before it was ready.')), reject);
  });
  return {
    url,
    async stop() {
      java.stdin.end();
      await exited;
    },
  };
}
