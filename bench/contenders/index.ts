import type { ContenderName } from '../harness/settings.ts'
import { cofill } from './cofill.ts'
import type { Contender } from './contender.ts'
import { hocuspocus } from './hocuspocus.ts'
import { relay, savingRelay } from './relay.ts'
import { sharedb } from './sharedb.ts'

export const CONTENDERS: Record<ContenderName, Contender> = {
  cofill,
  hocuspocus: hocuspocus(),
  'hocuspocus-16': hocuspocus(16),
  sharedb,
  relay,
  'saving-relay': savingRelay,
}
