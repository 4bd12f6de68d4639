<script setup lang="ts">
import { exportRoom } from '@cofill/shared/exchange/export/index.ts'
import { fileNameFor } from '@cofill/shared/exchange/file-name.ts'
import { saveFile } from '../api/download.ts'
import { useRoomStore } from '../stores/room.ts'
import type { Task } from '../ui/task.ts'
import { useDocumentWorker } from './use-worker.ts'

const FORMATS = { xlsx: 'Excel', json: 'JSON', csv: 'CSV', md: 'Markdown' }
defineProps<{ run: Task['run'] }>()
const room = useRoomStore()
const withWorker = useDocumentWorker()

/** From what this tab shows, so it needs no network. */
async function exportAs(format: keyof typeof FORMATS): Promise<void> {
  const view = room.view()
  const content =
    format === 'xlsx' ? await withWorker((worker) => worker.toWorkbook(view)) : exportRoom(view, format)
  saveFile(new File([content], fileNameFor(view.name, format)))
}
</script>

<template>
  <button
    v-for="(label, format) in FORMATS"
    :key="format"
    class="button"
    @click="run(() => exportAs(format))"
  >
    {{ label }}
  </button>
</template>
