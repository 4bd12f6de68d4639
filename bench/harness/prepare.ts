import { execFileSync, execSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformWithOxc } from 'vite'
import { BENCH, COMPILED, ROOT } from './paths.ts'
import type { Settings } from './settings.ts'

function installPeers(): void {
  const lock = readFileSync(join(BENCH, 'package-lock.json'), 'utf8')
  const stamp = join(BENCH, 'node_modules', '.installed-from')
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return
  console.error('Installing the peers into bench/node_modules')
  execSync('npm ci --ignore-scripts --no-audit --no-fund --loglevel=error', {
    cwd: BENCH,
    stdio: ['ignore', 2, 2],
  })
  // Hocuspocus then finds the workspace's copy, so both use one SQLite build and none is compiled twice.
  rmSync(join(BENCH, 'node_modules', 'better-sqlite3'), { recursive: true })
  writeFileSync(stamp, lock)
}

/** A TypeScript loader in a server would count toward its memory. */
async function compileServers(): Promise<void> {
  mkdirSync(COMPILED, { recursive: true })
  for (const name of readdirSync(join(BENCH, 'servers')).filter((name) => !name.endsWith('.d.ts'))) {
    const file = join(BENCH, 'servers', name)
    const { code } = await transformWithOxc(readFileSync(file, 'utf8'), file)
    writeFileSync(join(COMPILED, name.replace(/\.ts$/, '.js')), code)
  }
}

export async function prepare({ build, profile }: Settings): Promise<void> {
  installPeers()
  await compileServers()
  if (profile) mkdirSync(profile, { recursive: true })
  if (!build) return
  execFileSync(process.execPath, [...process.execArgv, 'scripts/build.ts', 'page', 'server'], {
    cwd: ROOT,
    stdio: ['ignore', 2, 2],
  })
}
