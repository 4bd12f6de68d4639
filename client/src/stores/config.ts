import { configSchema } from '@cofill/shared/model/config.ts'
import { defineStore } from 'pinia'
import { addressOf } from '../api/address.ts'
import { useLocal } from '../offline/local.ts'

const TIMEOUT_MS = 4_000

/** How the server is set up. With no network, how it was the last time. */
export const useConfigStore = defineStore('config', () => {
  const config = useLocal('config', configSchema, { openRoom: true })
  let loading: Promise<void> | undefined

  async function fetchConfig(): Promise<void> {
    const response = await fetch(addressOf('/api/config'), { signal: AbortSignal.timeout(TIMEOUT_MS) })
    config.value = configSchema.parse(await response.json())
  }

  return { config, load: (): Promise<void> => (loading ??= fetchConfig().catch(() => undefined)) }
})
