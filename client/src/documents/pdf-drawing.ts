import { getDocument, GlobalWorkerOptions } from 'pdfjs-dist/legacy/build/pdf.mjs'
import workerAddress from 'pdfjs-dist/legacy/build/pdf.worker.mjs?worker&url'

/** In pixels, of a page's longer side. */
const SIZE = 2_000

GlobalWorkerOptions.workerSrc = workerAddress

/** Draws a page. Nothing in the file runs, and its worker ends with the drawing. */
export async function drawPdfPage(
  file: Blob,
  number: number,
  canvas: HTMLCanvasElement,
  signal: AbortSignal,
): Promise<void> {
  const loading = getDocument({
    data: await file.arrayBuffer(),
    isEvalSupported: false,
    useWasm: false,
    verbosity: 0,
  })
  signal.addEventListener('abort', () => void loading.destroy())
  try {
    const page = await (await loading.promise).getPage(number)
    const { width, height } = page.getViewport({ scale: 1 })
    const viewport = page.getViewport({ scale: SIZE / Math.max(width, height) })
    Object.assign(canvas, { width: viewport.width, height: viewport.height })
    await page.render({ canvas, viewport }).promise
  } finally {
    await loading.destroy()
  }
}
