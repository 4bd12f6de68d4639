import type { InjectionKey } from 'vue'

/** Asks the page to go to a field. */
export const SHOW_FIELD: InjectionKey<(id: string) => void> = Symbol('show field')
