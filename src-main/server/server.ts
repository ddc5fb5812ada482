import { describeProblem, toProblem, usageError } from '@core/base/errors'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { WebSocketServer } from 'ws'
import { readPageFile } from '../page'
import { admit } from './guard'
import { Relay } from './relay'
import { Transfers } from './transfers'

function sendText(response: ServerResponse, status: number, text: string): void {
  if (response.headersSent) response.destroy()
  else response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(text)
}

function sendJson(response: ServerResponse, value: unknown): void {
  response.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify(value))
}

/** Serves the window on loopback and gives its address. The first page to connect opens `paths`. */
export async function startServer(port: number, paths: string[]): Promise<string> {
  const token = randomBytes(24).toString('base64url')
  const folder = mkdtempSync(join(tmpdir(), 'netout-'))
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  const relay = new Relay(folder)
  const transfers = new Transfers(relay, folder)

  async function respond(request: IncomingMessage, response: ServerResponse) {
    const address = admit(request, token)
    if (!address) return sendText(response, 403, 'Open the whole address that netout serve shows.')
    const route = `${request.method} ${address.path}`
    const name = address.query.get('name') ?? 'unnamed'

    if (route === 'POST /uploads') return sendJson(response, await transfers.upload(name, request))
    if (route === 'POST /downloads') return sendJson(response, transfers.reserveDownload(name))
    if (route.startsWith('GET /downloads/')) {
      if (await transfers.download(basename(address.path), response)) return
    }
    const file = request.method === 'GET' && (await readPageFile(address.path))
    if (!file) return sendText(response, 404, 'Not found.')
    response.writeHead(200, file.headers).end(file.body)
  }

  // No time limit: a large file may take long to arrive.
  const server = createServer({ requestTimeout: 0 }, (request, response) => {
    respond(request, response).catch((error) =>
      sendText(response, 500, describeProblem(toProblem(error))),
    )
  })

  const sockets = new WebSocketServer({
    server,
    verifyClient: ({ req }: { req: IncomingMessage }) => admit(req, token)?.path === '/engine',
  })
  sockets.on('connection', (socket) => relay.attach(socket))
  sockets.once('connection', () => {
    const files = paths.map((path) => relay.grant({ path, name: basename(path), access: 'read' }))
    if (files.length > 0) relay.tell({ type: 'files', files })
  })

  server.listen(port, '127.0.0.1')
  await once(sockets, 'listening').catch(({ code }) => {
    throw usageError(`Port ${port} cannot be used (${code}).`, 'Choose another with --port.')
  })
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`
}
