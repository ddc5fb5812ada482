// Addresses here are relative to the page's own, whose path holds the server's token.
import type { Host } from '@core/api/host'
import type { FileRef } from '@core/api/requests/define'
import { inputError, NetoutError } from '@core/base/errors'
import { EngineClient } from './client'
import { droppedFiles, pickFiles, type NamedFile } from './folders'

const RESTART = 'Check that “netout serve” is running, and open the address it shows.'

async function createFile(route: string, name: string, body?: File): Promise<FileRef> {
  const address = `${route}?${new URLSearchParams({ name })}`
  const response = await fetch(address, { method: 'POST', body }).catch(() => {
    throw inputError('This is not a readable file, or Netout has stopped.', RESTART, { file: name })
  })
  if (!response.ok) throw new NetoutError({ kind: 'input', reason: await response.text() })
  return response.json()
}

const upload = (files: NamedFile[]) =>
  Promise.all(files.map(({ name, file }) => createFile('uploads', name, file)))

export function browserHost(): Host {
  const client: EngineClient = new EngineClient(async () => {
    const socket = new WebSocket(new URL('engine', location.href).href.replace(/^http/, 'ws'))
    socket.binaryType = 'arraybuffer'
    // Text is the server's own news; bytes are the engine's.
    socket.onmessage = ({ data }) => {
      if (typeof data === 'string') client.announce(JSON.parse(data))
      else client.receive(new Uint8Array(data))
    }
    socket.onclose = () => client.disconnect('The connection to Netout was lost.', RESTART)
    await new Promise((resolve) => (socket.onopen = resolve))
    return (bytes) => socket.send(bytes)
  })
  void client.connect()

  return {
    kind: 'browser',
    call: client.call,
    listen: client.listen,
    chooseFiles: async () => upload(await pickFiles('multiple')),
    chooseFolder: async () => upload(await pickFiles('webkitdirectory')),
    chooseResultsFolder: () => createFile('downloads', 'results'),
    adoptDropped: async (drop) => upload(await droppedFiles(drop)),
    async save(suggestedName, write) {
      const file = await createFile('downloads', suggestedName)
      await write(file)
      const link = { href: `downloads/${file.token}`, download: file.name }
      Object.assign(document.createElement('a'), link).click()
      return file.name
    },
  }
}
