import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { version } from '../../package.json'

export const VERSION: string = version

/** This file is two folders deep both in the source (`server/src`) and in the build (`dist/server`). */
export function packageFolder(): string {
  return dirname(dirname(dirname(fileURLToPath(import.meta.url))))
}
