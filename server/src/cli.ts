#!/usr/bin/env node
import { CofillError } from '@cofill/shared/model/errors.ts'
import { StartupError } from './node/startup-error.ts'
import { holdYoungHeap, releaseYoungHeap } from './node/young-heap.ts'

const args = process.argv.slice(2)
// A command does its work inside `main`, and is quicker with a large heap. A server only starts there.
if (!args[0] || args[0].startsWith('-')) holdYoungHeap()

try {
  const { main } = await import('./cli/main.ts')
  await main(args, process.env)
  releaseYoungHeap()
} catch (error) {
  if (!(error instanceof StartupError || error instanceof CofillError)) throw error
  console.error(`cofill: ${error.message}`)
  process.exitCode = 1
}
