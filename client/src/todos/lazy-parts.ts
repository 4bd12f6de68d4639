import { lazy } from '../ui/lazy.ts'

export const TodoDetails = lazy(() => import('./TodoDetails.vue'))
