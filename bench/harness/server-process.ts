import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Probe, Sample } from '../servers/probe.ts'
import { Child } from './child.ts'
import { COMPILED } from './paths.ts'
import type { Scope } from './scope.ts'

export type ServerProcess = Child<Probe, Sample> & { url: string }

/** Starts a server with the probe in it, and waits until it prints its address. */
export function startServer(
  scope: Scope,
  file: string,
  args: string[] = [],
  execArgv: string[] = [],
): Promise<ServerProcess> {
  const probe = pathToFileURL(join(COMPILED, 'probe.js')).href
  const child = new Child<Probe, Sample>(scope, file, args, ['--import', probe, ...execArgv])
  return new Promise((resolve, reject) => {
    child.process.once('exit', () => reject(new Error(`${file} did not start.`)))
    child.process.stdout?.on('data', (output) => {
      const url = /http:\/\/127\.0\.0\.1:\d+/.exec(String(output))?.[0]
      if (url) resolve(Object.assign(child, { url }))
    })
  })
}
