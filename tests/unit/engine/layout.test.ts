import { decodeMessage } from '@core/api/protocol'
import { Job } from '@core/base/job'
import { drawingOf } from '@core/layout/drawing'
import { analysisOptions } from '@core/methods/options'
import { expect, test } from 'vitest'
import { Dispatcher } from '../../../src-main/engine/dispatcher'
import { handlers } from '../../../src-main/engine/handlers'
import { drawNodes, multiplicative } from '../../support/social'
import { fromWindow } from './support'

const dataset = drawNodes({
  nodes: 150,
  blocks: 2,
  levels: 3,
  probability: multiplicative(0.1, 0.03, 4),
})
const netted = analysisOptions.parse({ netOut: ['z'] })
const unfit = analysisOptions.parse({ netOut: ['absent'] })
const call = (name, input = {}) => fromWindow({ type: 'call', id: 1, name, input })
/** Polls that find no message. */
const silence = (polls) => new Array(polls).fill(undefined)

/** Holds the data and two runs. `send` delivers its first message, and one of the rest at each poll. */
function startEngine() {
  const inbox = []
  const replies = []
  const port = {
    post: ({ bytes }) => replies.push(decodeMessage(bytes)),
    poll: () => inbox.shift(),
  }
  const openExample = (_input, session) => {
    session.load(dataset)
    for (const options of [netted, unfit]) session.addRun({ summary: { options } })
    return null
  }
  const markSaved = () => 'saved'
  const dispatcher = new Dispatcher(port, { ...handlers, openExample, markSaved }, 0)
  function send(first, ...meanwhile) {
    replies.length = 0
    inbox.push(...meanwhile)
    dispatcher.receive(first)
    return replies
      .filter(({ type }) => type !== 'progress')
      .map((reply) => reply.problem ?? reply.output)
  }
  send(call('openExample', { name: 'school' }))
  return send
}

test('a layout goes on between messages, gives way to a job, and ends as if undisturbed', () => {
  const send = startEngine()
  const look = call('layout', { runId: 1 })
  const [first, early, saved, later] = send(
    look,
    ...silence(100),
    look,
    call('markSaved'),
    ...silence(600),
    look,
  )
  expect([first, saved]).toEqual([null, 'saved'])
  expect(early.after).toBeUndefined()
  expect(early.progress).toBeGreaterThan(0)
  expect(later.after).toHaveLength(300)
  expect(later.progress).toBeLessThan(1)

  const expected = drawingOf(dataset, netted, new Job())
  expect(send(look)).toEqual([expected])
  expect(send(call('layout'))).toEqual([{ before: expected.before, progress: 1 }])
})

test('closing the data ends its layout', () => {
  const send = startEngine()
  const replies = send(call('layout'), ...silence(50), call('close'))
  expect(replies).toEqual([null, null])
  expect(send(call('layout'))[0].reason).toBe('No network is open.')
})

test('a layout that fails says why when it is next asked for', () => {
  const send = startEngine()
  send(call('layout', { runId: 2 }))
  expect(send(call('layout', { runId: 2 }))[0].reason).toContain('absent')
})
