import { lazy } from '../ui/lazy.ts'

export const AssignDialog = lazy(() => import('./AssignDialog.vue'), 'soon')
export const FileControl = lazy(() => import('./FileControl.vue'))
export const KeyHelp = lazy(() => import('./KeyHelp.vue'))
export const QuestionMenu = lazy(() => import('./QuestionMenu.vue'), 'soon')
export const SelectionBar = lazy(() => import('./SelectionBar.vue'))
export const ListItem = lazy(() => import('./ListItem.vue'))
export const RemoteCarets = lazy(() => import('./RemoteCarets.vue'))
