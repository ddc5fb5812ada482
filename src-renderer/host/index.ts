import type { Host } from '@core/api/host'
import type { DesktopBridge } from '@core/api/protocol'
import { browserHost } from './browser'
import { desktopHost } from './desktop'

export function connectHost(): Host {
  const { netout } = window as { netout?: DesktopBridge }
  return netout ? desktopHost(netout) : browserHost()
}
