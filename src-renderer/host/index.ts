import type { Host } from '@core/api/host'
import { browserHost } from './browser'
import { desktopHost, type Bridge } from './desktop'

export function connectHost(): Host {
  const { netout } = window as { netout?: Bridge }
  return netout ? desktopHost(netout) : browserHost()
}
