import { timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

// Any port, since an SSH tunnel may arrive from another.
const LOOPBACK = /^(127\.0\.0\.1|localhost)(:\d+)?$/

function isSameSecret(given: string, token: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(token)]
  return a.length === b.length && timingSafeEqual(a, b)
}

/**
 * The request's address below /TOKEN, or null if it is refused. The Host check stops DNS rebinding,
 * the Origin check other sites' pages, and the token other users of the machine.
 */
export function admit(request: Pick<IncomingMessage, 'headers' | 'url'>, token: string) {
  const { host = '', origin } = request.headers
  if (!LOOPBACK.test(host)) return null
  if (origin !== undefined && origin !== `http://${host}`) return null
  const [, given = '', path, query] = /^\/([^/]+)(\/[^?]*)\??(.*)$/.exec(request.url ?? '') ?? []
  return isSameSecret(given, token) ? { path, query: new URLSearchParams(query) } : null
}
