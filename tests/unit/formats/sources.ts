import { Job } from '@core/base/job'
import { openDataset } from '@core/formats/open'
import type { ByteSource } from '@core/formats/source'
import { outgoingArcs } from '@core/graph/arcs'
import type { Dataset } from '@core/graph/dataset'
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'

/** Reuses its buffer, as a file on disk does. */
export function source(name: string, content: string | Uint8Array, step = 4096): ByteSource {
  const bytes = Buffer.from(content)
  return {
    name,
    size: bytes.length,
    *chunks() {
      const buffer = Buffer.alloc(step)
      for (let at = 0; at < bytes.length; at += step) {
        yield buffer.subarray(0, bytes.copy(buffer, 0, at, at + step))
      }
    },
  }
}

export const fileSource = (path: string) => source(basename(path), readFileSync(path))

export function open(network: string | Uint8Array, ...tables: string[]): Dataset {
  const files = tables.map((table, i) => source(`table${i + 1}`, table))
  return openDataset({ network: source('net', network), tables: files }, new Job())
}

export const idsOf = ({ ids }: Dataset) => Array.from({ length: ids.count }, (_, i) => ids.get(i))

/** Each arc as `source>target`, then its weight if it has one, in alphabetical order. */
export function arcsOf({ graph, direction, ids }: Dataset): string[] {
  const nodes = Uint32Array.from({ length: ids.count }, (_, node) => node)
  const { offsets, neighbours, weights } = outgoingArcs(graph, direction!, nodes, new Job())
  return Array.from(neighbours, (target, at) => {
    const arc = `${ids.get(offsets.findIndex((offset) => offset > at) - 1)}>${ids.get(target)}`
    return weights ? `${arc} ${weights[at]}` : arc
  }).sort()
}
