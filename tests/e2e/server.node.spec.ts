import { expect, test } from '@playwright/test'
import { once } from 'node:events'
import { mkdirSync, readdirSync } from 'node:fs'
import { get } from 'node:http'
import { WebSocket } from 'ws'
import { decodeMessage, encodeMessage } from '../../src-core/api/protocol'
import { netout, startServing } from './support/command'

let server
test.beforeAll(async () => (server = await startServing()))
test.afterAll(() => server.stop())

/** Sends the path as written, where fetch would tidy it. */
async function statusOf(path, headers = {}) {
  const { hostname, port } = new URL(server.url)
  const [response] = await once(get({ hostname, port, path, headers }), 'response')
  return response.resume().statusCode
}

const openSocket = (url, options = {}) => new WebSocket(url.replace('http', 'ws'), options)

test('the page needs the token, a loopback Host and its own Origin', async () => {
  const { hostname, pathname } = new URL(server.url)
  expect(hostname).toBe('127.0.0.1')
  expect(await statusOf(pathname)).toBe(200)
  expect(await statusOf('/')).toBe(403)
  expect(await statusOf(pathname, { host: 'other.example' })).toBe(403)
  expect(await statusOf(pathname, { origin: 'http://other.example' })).toBe(403)
})

test('so does the engine’s socket', async () => {
  const refused = [
    openSocket(new URL('/engine', server.url).href),
    openSocket(`${server.url}engine`, { origin: 'http://other.example' }),
  ]
  for (const [error] of await Promise.all(refused.map((socket) => once(socket, 'error')))) {
    expect(error.message).toContain('401')
  }
})

test('nothing outside the window’s own files is served', async () => {
  for (const path of ['../main/cli.js', '..%2fmain%2fcli.js', '..\\main\\cli.js', 'downloads/x']) {
    expect(await statusOf(new URL(server.url).pathname + path), path).toBe(404)
  }
})

test('a port in use is a usage error', () => {
  const { status, stderr } = netout('serve', '--port', new URL(server.url).port)
  expect([status, stderr]).toEqual([2, expect.stringContaining('Choose another with --port')])
})

test('the engine answers mid-run, and Cancel keeps the data', async () => {
  const socket = openSocket(`${server.url}engine`)
  await once(socket, 'open')
  const reply = (id, type) =>
    new Promise((resolve) =>
      socket.on('message', (bytes) => {
        const message = decodeMessage(bytes)
        if (message.id === id && message.type === type) resolve(message)
      }),
    )
  function call(id, name, input, awaited = 'result') {
    socket.send(encodeMessage({ type: 'call', id, name, input }))
    return reply(id, awaited)
  }

  const { output: dataset } = await call(1, 'openExample', { name: 'brain' })
  const slow = { netOut: ['hemisphere'], method: 'algorithm-2', scree: 200, blocks: [40, 50, 60] }
  await call(2, 'analyze', { options: slow }, 'progress')
  expect((await call(3, 'dataset', {})).output).toEqual(dataset)
  socket.send(encodeMessage({ type: 'cancel', id: 2 }))
  expect((await reply(2, 'problem')).problem.kind).toBe('cancelled')
  expect((await call(4, 'dataset', {})).output).toEqual(dataset)
  expect((await call(5, 'runs', {})).output).toEqual([])
  socket.close()
})

test.describe(() => {
  test.skip(process.platform !== 'linux', 'only Linux can lack a display')

  test('with no display netout says so and serves, and leaves no upload behind', async () => {
    const TMPDIR = test.info().outputPath('temporary')
    mkdirSync(TMPDIR)
    const { url, stop } = await startServing([], { DISPLAY: '', WAYLAND_DISPLAY: '', TMPDIR })
    await fetch(`${url}uploads?name=edges.csv`, { method: 'POST', body: 'a,b\n' })
    const whileServing = readdirSync(TMPDIR, { recursive: true })
    expect(await stop()).toContain('No desktop window: there is no display.')
    expect(whileServing).toHaveLength(2)
    expect(readdirSync(TMPDIR)).toEqual([])
  })
})
