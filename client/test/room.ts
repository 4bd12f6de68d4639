import type { Role } from '@cofill/shared/model/access.ts'
import type { Command } from '@cofill/shared/model/command.ts'
import { STARTING_FORM, type Field } from '@cofill/shared/model/field.ts'
import { realPlatform } from '@cofill/shared/model/platform.ts'
import type { ServerMessage } from '@cofill/shared/model/protocol.ts'
import { decide } from '@cofill/shared/room/decide.ts'
import { emptyState, toSnapshot, type RoomState } from '@cofill/shared/room/state.ts'
import { SyncEngine } from '@cofill/shared/sync/engine.ts'
import type { LinkListener } from '@cofill/shared/sync/ports.ts'
import { flushPromises, mount } from '@vue/test-utils'
import { createPinia, setActivePinia } from 'pinia'
import { expect, onTestFinished } from 'vitest'
import type { Component } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { useRoomStore } from '../src/stores/room.ts'

function decided(state: RoomState, command: Command) {
  const verdict = decide(state, command, undefined)
  if (verdict.refusal) throw new Error(verdict.refusal.message)
  return verdict
}

/**
 * Mounts a component on the real stores and the real engine. The test plays the server,
 * which confirms nothing by itself. A warning from Vue fails the test.
 */
export async function mountInRoom(
  component: Component,
  { form = STARTING_FORM as Field[], role = 'editor' as Role } = {},
) {
  const pinia = createPinia()
  setActivePinia(pinia)
  let state = decided(emptyState('room', 'Room'), { type: 'form.replace', form, generation: 0 }).state
  let link: LinkListener
  const engine = new SyncEngine({
    room: 'room',
    platform: realPlatform,
    transport: (_handshake, listener) => ((link = listener), { send() {}, close() {} }),
  })
  const receive = (message: ServerMessage) => (link.received(message), flushPromises())
  const head = () => ({ seq: state.seq, commit: `commit ${state.seq}` })
  useRoomStore().attach(engine)
  engine.connect()
  await receive({
    type: 'welcome',
    you: { id: 'you', name: 'You', color: 0 },
    role,
    head: head(),
    snapshot: toSnapshot(state),
    frame: {},
    progress: { seq: state.seq, counter: 0, refusals: [] },
  })

  const router = createRouter({ history: createMemoryHistory(), routes: [{ path: '/', component }] })
  await router.push('/')
  const warnings: string[] = []
  const wrapper = mount(component, {
    attachTo: document.body,
    global: { plugins: [pinia, router], config: { warnHandler: (text) => warnings.push(text) } },
  })
  onTestFinished(async () => {
    wrapper.unmount()
    await engine.close()
    expect(warnings).toEqual([])
  })

  return {
    wrapper,
    engine,
    receive,
    disconnect: () => (link.closed(), flushPromises()),
    /** Someone else's command, as the server relays it. */
    fromOther(command: Command) {
      const after = state.seq
      const verdict = decided(state, command)
      state = verdict.state
      return receive({ type: 'frame', log: { after, actions: [{ events: verdict.events }], head: head() } })
    },
  }
}
