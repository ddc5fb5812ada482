// How often the 95% intervals hold the true effect, with the count chosen from the data.
import { mean, range, run } from '../support/models'
import { additive, drawNodes, multiplicative } from '../support/social'
import { printTable } from './table'

const DRAWS = 60
const plain = { method: 'refined', nodes: 300, blocks: 3, levels: 3, effect: 0.1 }
const hubs = {
  method: 'degree-corrected',
  nodes: 400,
  blocks: 4,
  levels: 4,
  spread: 0.35,
  effect: 2,
}
const MODELS = {
  'β, clear': { ...plain, probability: additive(0.4, 0.1, 0.1) },
  'β, faint': { ...plain, probability: additive(0.22, 0.1, 0.1) },
  'Ratio, clear': { ...hubs, probability: multiplicative(0.12, 0.012, 2) },
  'Ratio, faint': { ...hubs, probability: multiplicative(0.06, 0.015, 2) },
}

function measure({ method, effect, ...model }, overlap) {
  const runs = range(DRAWS).map((seed) => {
    return run(drawNodes({ ...model, overlap, seed }), { method, netOut: ['z'], truth: 'block' })
      .summary
  })
  const covered = runs.map(
    ({ effects: [found] }) => +(found?.low <= effect && effect <= found?.high),
  )
  const ari = mean(runs.map(({ truth }) => truth.ari))
  return `${(100 * mean(covered)).toFixed(0)}% (${ari.toFixed(2)})`
}

printTable(
  Object.entries(MODELS).map(([name, model]) => {
    const cells = [0, 0.3, 0.6, 0.85].map((overlap) => [
      `Overlap ${overlap}`,
      measure(model, overlap),
    ])
    return { 'Effect, communities': name, ...Object.fromEntries(cells) }
  }),
)
