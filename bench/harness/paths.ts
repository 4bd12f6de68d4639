import { join } from 'node:path'

export const BENCH = join(import.meta.dirname, '..')
export const ROOT = join(BENCH, '..')
/** The files of `servers`, as JavaScript. */
export const COMPILED = join(BENCH, 'dist')
