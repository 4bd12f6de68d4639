// `pnpm start` and `pnpm cofill`: the built command. pnpm passes a `--` on, where npm drops it.
import { existsSync } from 'node:fs'

const cli = new URL('../dist/server/cli.js', import.meta.url)
if (process.argv[2] === '--') process.argv.splice(2, 1)
if (existsSync(cli)) {
  await import(cli.href)
} else {
  console.error('cofill: There is no build yet. Run "pnpm build" first.')
  process.exitCode = 1
}
