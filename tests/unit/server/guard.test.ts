import { expect, test } from 'vitest'
import { admit } from '../../../src-main/server/guard'

const host = '127.0.0.1:4000'

test.each([
  { host },
  { host, origin: `http://${host}` },
  { host: 'localhost:9000', origin: 'http://localhost:9000' },
])('admits %o', (headers) => {
  const { path, query } = admit({ url: '/secret/uploads?name=a+b.csv', headers }, 'secret')
  expect([path, query.get('name')]).toEqual(['/uploads', 'a b.csv'])
})

test.each([
  ['/', { host }],
  ['/engine', { host }],
  ['/secreT/', { host }],
  ['/secrets/', { host }],
  ['/secret/', {}],
  ['/secret/', { host: 'other.example:4000' }],
  ['/secret/', { host: '127.0.0.1.other.example' }],
  ['/secret/', { host, origin: 'http://127.0.0.1:4001' }],
  ['/secret/', { host, origin: 'null' }],
])('refuses %s with %o', (url, headers) => {
  expect(admit({ url, headers }, 'secret')).toBeNull()
})
