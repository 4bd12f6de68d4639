import { defineAsyncComponent, type Component } from 'vue'
import { useToastsStore } from '../../ui/toasts.ts'

const loaders: (() => Promise<unknown>)[] = []

function lazy<Part extends Component>(loader: () => Promise<{ default: Part }>): Part {
  loaders.push(loader)
  return defineAsyncComponent({
    loader,
    // A browser does not fetch a module again once that has failed.
    onError: () =>
      useToastsStore().show({
        message: 'This part of the page could not be loaded. Reload once you are online.',
        isError: true,
        action: { label: 'Reload', run: () => location.reload() },
      }),
  })
}

export const FormDesigner = lazy(() => import('../../designer/FormDesigner.vue'))
export const HistoryPanel = lazy(() => import('../../history/HistoryPanel.vue'))
export const ShareDialog = lazy(() => import('../../sharing/ShareDialog.vue'))
export const OriginalDialog = lazy(() => import('../../documents/OriginalDialog.vue'))
export const FilledDownload = lazy(() => import('../../documents/FilledDownload.vue'))
export const RoomSettings = lazy(() => import('./RoomSettings.vue'))

/** On plain HTTP no service worker keeps these for when the network has gone, so they are fetched ahead. */
export function preloadWithoutWorker(): void {
  if (!('serviceWorker' in navigator)) for (const load of loaders) load().catch(() => undefined)
}
