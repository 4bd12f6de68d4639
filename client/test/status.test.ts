import { failure } from '@cofill/shared/model/errors.ts'
import { flushPromises } from '@vue/test-utils'
import { expect, test } from 'vitest'
import SyncStatus from '../src/room/SyncStatus.vue'
import { mountInRoom } from './room.ts'

test('the status follows a change from saving, through a failing store, to offline', async () => {
  const { wrapper, engine, receive, disconnect } = await mountInRoom(SyncStatus)
  const status = () => wrapper.get('[role=status]').text()
  expect(status()).toBe('Saved')
  engine.dispatch({ type: 'text.append', field: 'title', text: 'Hi' })
  await flushPromises()
  expect(status()).toBe('Saving')
  await receive({ type: 'retry', failure: failure('unavailable', 'The disk is full.'), afterMs: 60_000 })
  expect(status()).toBe('Not saved · 1 change waiting')
  await disconnect()
  expect(status()).toBe('Offline · 1 change waiting')
})
