import { defineStore } from 'pinia'
import { useData } from './data'
import { useHost } from '../engine/host'
import { useJobs } from '../engine/jobs'

/** A file name that starts with the data's own: `suggestName('flow.svg')`. */
export function suggestName(ending: string): string {
  const name = useData().dataset?.name ?? 'netout'
  const words = name.replace(/\.\w+$/, '').match(/[\p{L}\p{N}_]+/gu) ?? []
  return [...words, ending].join('-')
}

const toBase64 = (bytes: Uint8Array) =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))

/** A store, because only a set-up can reach the host. */
const useSaving = defineStore('saving', () => {
  const host = useHost()
  const jobs = useJobs()
  const save = (name: string, text: string, encoding: 'utf8' | 'base64') =>
    jobs.attempt(async () => {
      const saved = await host.save(name, (file) =>
        jobs.run('Saving', 'saveFile', { file, text, encoding }),
      )
      if (saved) jobs.notice = `Saved ${saved}.`
    })
  return { save }
})

/** Asks where, writes the file whole or not at all, and tells the user how it went. */
export function saveFile(suggestedName: string, content: Uint8Array | string): Promise<void> {
  return typeof content === 'string'
    ? useSaving().save(suggestedName, content, 'utf8')
    : useSaving().save(suggestedName, toBase64(content), 'base64')
}
