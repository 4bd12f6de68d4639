import { shallowRef } from 'vue'
import { lazy } from '../ui/lazy.ts'

export const isPeopleDialogOpen = shallowRef(false)

export const PeopleDialog = lazy(() => import('./PeopleDialog.vue'))
