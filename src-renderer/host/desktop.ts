import type { Host } from '@core/api/host'
import type { DesktopBridge } from '@core/api/protocol'
import { EngineClient } from './client'

function requestPort(bridge: DesktopBridge): Promise<MessagePort> {
  return new Promise((resolve) => {
    window.addEventListener('message', function accept({ source, data, ports }) {
      if (source !== window || data !== 'engine-port') return
      window.removeEventListener('message', accept)
      resolve(ports[0])
    })
    bridge.connect()
  })
}

export function desktopHost(bridge: DesktopBridge): Host {
  const client: EngineClient = new EngineClient(async () => {
    const port = await requestPort(bridge)
    port.onmessage = ({ data }) => client.receive(data)
    return (bytes) => port.postMessage(bytes)
  })
  bridge.onEvent((event) => client.announce(event))
  void client.connect()

  return {
    kind: 'desktop',
    desktop: bridge.desktop,
    call: client.call,
    listen: client.listen,
    chooseFiles: () => bridge.chooseFiles(),
    chooseFolder: () => bridge.chooseFolder(),
    chooseResultsFolder: () => bridge.chooseResultsFolder(),
    adoptDropped: ({ files }) => bridge.adoptDropped([...files]),
    async save(suggestedName, write) {
      const file = await bridge.chooseDestination(suggestedName)
      if (!file) return null
      await write(file)
      return file.name
    },
  }
}
