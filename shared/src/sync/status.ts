import type { Failure } from '../model/errors.ts'

export interface SyncStatus {
  /**
   * `not-saved`: the server answers but cannot store anything just now.
   * `stopped`: the server has turned this client away, or it was closed, and it does not try again by itself.
   */
  state: 'saved' | 'saving' | 'offline' | 'not-saved' | 'stopped'
  /** How many changes the server has not confirmed. */
  waiting: number
  /** Some of them are in no storage either, and closing the tab now would lose them. */
  atRisk: boolean
  failure?: Failure
}

export type Phase = 'offline' | 'joining' | 'switching' | 'live' | 'stopped'

export function stateOf(phase: Phase, waiting: number, failure: Failure | undefined): SyncStatus['state'] {
  if (phase === 'stopped') return 'stopped'
  if (waiting && (failure?.name === 'unavailable' || failure?.name === 'internal')) return 'not-saved'
  if (phase === 'live') return waiting ? 'saving' : 'saved'
  return phase === 'switching' ? 'saving' : 'offline'
}
