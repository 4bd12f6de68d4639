import { useEventListener } from '@vueuse/core'
import { computed, shallowRef, type ShallowRef, type WritableComputedRef } from 'vue'
import * as z from 'zod/mini'

/**
 * A value in localStorage that all tabs share. Where storage is blocked or full, it lives in memory.
 * What is stored is checked, since anything may have written it.
 */
export function useLocal<Value>(
  name: string,
  schema: z.core.$ZodType<Value>,
  fallback: Value,
): WritableComputedRef<Value> {
  const key = `cofill:${name}`
  function read(): Value | undefined {
    try {
      return z.safeParse(schema, JSON.parse(localStorage.getItem(key) ?? '')).data
    } catch {
      return undefined
    }
  }
  const current: ShallowRef<Value> = shallowRef(read() ?? fallback)
  useEventListener('storage', (event) => {
    if (event.key === key) current.value = read() ?? current.value
  })
  return computed({
    get: (): Value => current.value,
    set(value) {
      current.value = value
      try {
        localStorage.setItem(key, JSON.stringify(value))
      } catch {
        // It holds for as long as this tab does.
      }
    },
  })
}
