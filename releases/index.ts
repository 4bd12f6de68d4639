import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export interface RecordedRoom {
  id: string
  keys: Record<'owner' | 'editor' | 'viewer', string>
  revoked: string
  /** What the owner read at each path below the room. */
  reads: Record<string, object>
  /** The text of each file, by its path below the room. */
  files?: Record<string, string>
}

/** What each release left behind, for every later version to be tested against. */
export const RELEASES = readdirSync(import.meta.dirname)
  .filter((name) => /^\d+\.\d+\.\d+$/.test(name))
  .map((version) => {
    const path = (file: string) => join(import.meta.dirname, version, file)
    const text = (file: string) => readFileSync(path(file), 'utf8')
    return { version, path, text, json: (file: string) => JSON.parse(text(file)) }
  })
