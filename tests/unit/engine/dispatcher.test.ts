import { decodeMessage } from '@core/api/protocol'
import { expect, test } from 'vitest'
import { Dispatcher } from '../../../src-main/engine/dispatcher'
import { fromWindow } from './support'

const handlers = {
  openExample({ name }, session, job) {
    job.tick(0.5)
    job.tick(1)
    session.load({ name })
    return name
  },
  dataset: (_input, session) => session.dataset?.name ?? null,
  open: ({ files }, session) => session.files.read(files[0]),
}

const call = (id, name, input = {}) => fromWindow({ type: 'call', id, name, input })
const example = (id, name) => call(id, 'openExample', { name })
const cancel = (id, client = 1) => fromWindow({ type: 'cancel', id }, client)

/** `send` delivers its first message, and the rest while that one is being answered. */
function startEngine() {
  const inbox = []
  const replies = []
  const port = {
    post: ({ bytes }) => replies.push(decodeMessage(bytes)),
    poll: () => inbox.shift(),
  }
  const dispatcher = new Dispatcher(port, handlers, 0)
  function send(first, ...meanwhile) {
    replies.length = 0
    inbox.push(...meanwhile)
    dispatcher.receive(first)
    return replies
      .filter(({ type }) => type !== 'progress')
      .map(({ id, output, problem }) => [id, problem?.kind ?? output])
  }
  return { send, replies }
}

test('a job reports progress, then its result', () => {
  const { send, replies } = startEngine()
  send(example(1, 'school'))
  expect(replies.map((reply) => reply.progress?.fraction ?? reply.output)).toEqual([
    0.5,
    1,
    'school',
  ])
})

test('mid-job, a query is answered at once and another job waits', () => {
  const { send } = startEngine()
  expect(send(example(1, 'school'), example(2, 'brain'), call(3, 'dataset'))).toEqual([
    [3, null],
    [1, 'school'],
    [2, 'brain'],
  ])
})

test.each([
  ['Cancel', cancel(2)],
  ['a window that leaves', { type: 'leave', client: 1 }],
])('%s stops the job and keeps the data', (_name, interruption) => {
  const { send } = startEngine()
  send(example(1, 'school'))
  expect(send(example(2, 'brain'), interruption)).toEqual([[2, 'cancelled']])
  expect(send(call(3, 'dataset'))).toEqual([[3, 'school']])
})

test('a job sent while a cancelled one is ending is the one that stands', () => {
  const { send } = startEngine()
  expect(send(example(1, 'school'), cancel(1), example(2, 'brain'))).toEqual([
    [1, 'cancelled'],
    [2, 'brain'],
  ])
  expect(send(cancel(1))).toEqual([])
  expect(send(call(3, 'dataset'))).toEqual([[3, 'brain']])
})

test('a waiting job can be cancelled, and another window’s cannot', () => {
  const { send } = startEngine()
  expect(send(example(1, 'school'), example(2, 'brain'), cancel(2), cancel(1, 9))).toEqual([
    [2, 'cancelled'],
    [1, 'school'],
  ])
})

test.each([
  ['an unknown request', call(1, 'toString')],
  ['a wrong value', example(1, 'zoo')],
  ['an unknown field', call(1, 'dataset', { path: 'edges.csv' })],
  ['a file that was never granted', call(1, 'open', { files: [{ token: 'x', name: 'x' }] })],
])('%s is a usage error', (_name, message) => {
  expect(startEngine().send(message)).toEqual([[1, 'usage']])
})

test('a window cannot grant itself a file, and garbage is ignored', () => {
  const { send } = startEngine()
  const file = { token: 't', name: 'x' }
  const grant = { ...file, path: import.meta.filename, access: 'read' }
  expect(send(fromWindow({ type: 'grant', grant }))).toEqual([])
  expect(send({ type: 'message', client: 1, bytes: Uint8Array.of(1) })).toEqual([])
  expect(send(call(1, 'open', { files: [file] }))).toEqual([[1, 'usage']])
})
