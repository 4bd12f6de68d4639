// `pnpm bench`. Markdown goes to standard output, and progress to standard error.
import { prepare } from './harness/prepare.ts'
import { readSettings, USAGE } from './harness/settings.ts'

const settings = readSettings(process.argv.slice(2))
if (settings) {
  await prepare(settings)
  // Only now are the peers installed and the server built.
  const { runAll } = await import('./harness/runner.ts')
  // The peers' clients leave timers behind, which would keep the process alive.
  process.exit((await runAll(settings)) ? 0 : 1)
}
console.log(USAGE)
