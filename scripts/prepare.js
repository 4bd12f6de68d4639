// Makes sure that a packed Cofill holds a fresh build. Plain JavaScript, since nothing may be installed yet.
import { execSync } from 'node:child_process'
import { rmSync } from 'node:fs'

const PNPM = 'npx -y pnpm@10.34.9'
const [hook] = process.argv.slice(2)

function run(command) {
  // npm's settings for the outer install, such as --global or --omit=dev, must not reach the inner one.
  const outer = /^npm_config_(global|prefix|location|omit|production)$/i
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outer.test(name)))
  // Standard output is left to the caller: `npm pack` prints the tarball's name there.
  execSync(command, { stdio: ['ignore', 2, 2], env: { ...env, COFILL_PREPARING: 'true' } })
}

if (process.env.COFILL_PREPARING) {
  // The install below runs this hook too.
} else if (hook === 'prepack') {
  run(`${PNPM} build`)
} else if (process.env._PACOTE_NO_PREPARE_ && process.env.npm_command === 'install') {
  // npm is installing from a git address: it sets that variable in its temporary clone, and knows no workspace.
  rmSync('node_modules', { recursive: true, force: true })
  run(`${PNPM} install --frozen-lockfile --ignore-scripts --prod=false`)
  run(`${PNPM} build`)
}
