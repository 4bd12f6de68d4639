/** A `Content-Disposition` for a room's export. Only the letters and digits of its name reach the header. */
export function attachment(roomName: string, extension: string): string {
  const words = roomName.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['room']
  const name = `${[...words.join('-')].slice(0, 80).join('')}.${extension}`
  return `attachment; filename="${name.replace(/[^\w.-]/g, '_')}"; filename*=UTF-8''${encodeURIComponent(name)}`
}
