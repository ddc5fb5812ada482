// The 30 rows of the paper's three simulation tables, beside its own figures: `npm run reproduce [-- TRIALS]`.
import { Job } from '@core/base/job'
import { PRESETS, simulationSettings } from '@core/theory/lab'
import { runSweep } from '@core/theory/sweep'
import { printTable } from './table'

// Mu et al. (2022), Tables II to IV: β̂, then the mean and standard error of the ARI for Algorithm 1,
// Algorithm 2 with β, and Algorithm 2 with β̂.
const PAPER = {
  '4a': [
    [0.489, 0.858, 0.025, 0.951, 0.005, 0.952, 0.005],
    [0.487, 0.957, 0.013, 0.983, 0.002, 0.983, 0.002],
    [0.488, 0.98, 0.01, 0.995, 0, 0.995, 0],
    [0.489, 0.997, 0, 0.998, 0, 0.998, 0],
    [0.489, 0.999, 0, 0.999, 0, 0.999, 0],
  ],
  '4b': [
    [0.478, 0.291, 0.03, 0.522, 0.027, 0.545, 0.026],
    [0.485, 0.572, 0.034, 0.783, 0.01, 0.771, 0.013],
    [0.486, 0.783, 0.025, 0.873, 0.004, 0.874, 0.005],
    [0.49, 0.874, 0.016, 0.921, 0.003, 0.92, 0.003],
    [0.489, 0.905, 0.018, 0.949, 0.003, 0.949, 0.003],
  ],
  '5a': [
    [0.401, 0.013, 0, 0.388, 0.012, 0.395, 0.01],
    [0.4, 0.283, 0.03, 0.763, 0.002, 0.763, 0.002],
    [0.399, 0.855, 0.014, 0.931, 0, 0.931, 0],
    [0.399, 0.967, 0.007, 0.985, 0, 0.985, 0],
    [0.399, 0.99, 0.005, 0.998, 0, 0.998, 0],
  ],
  '5b': [
    [0.097, 0.774, 0.007, 0.803, 0.002, 0.802, 0.002],
    [0.149, 0.636, 0.026, 0.789, 0.001, 0.79, 0.001],
    [0.199, 0.452, 0.036, 0.779, 0.002, 0.78, 0.002],
    [0.249, 0.465, 0.034, 0.77, 0.002, 0.77, 0.002],
    [0.3, 0.34, 0.034, 0.766, 0.002, 0.767, 0.001],
  ],
  '6a': [
    [0.201, 0, 0, 0.228, 0.014, 0.23, 0.014],
    [0.2, 0.001, 0, 0.608, 0.006, 0.583, 0.013],
    [0.2, 0.039, 0.007, 0.79, 0.008, 0.789, 0.008],
    [0.199, 0.058, 0.008, 0.893, 0.009, 0.893, 0.009],
    [0.199, 0.075, 0.01, 0.954, 0, 0.954, 0],
  ],
  '6b': [
    [-0.088, 0.098, 0.015, 0.969, 0, 0.969, 0],
    [-0.077, 0.088, 0.012, 0.967, 0, 0.967, 0],
    [-0.065, 0.073, 0.011, 0.965, 0, 0.965, 0],
    [-0.052, 0.083, 0.013, 0.963, 0, 0.963, 0],
    [-0.037, 0.069, 0.008, 0.96, 0, 0.96, 0],
  ],
}

/** The paper prints three decimals, so a standard error of 0.000 is anything under this. */
const ROUNDING = 0.0005
const trials = Number(process.argv[2] ?? 100)
const contenders = ['algorithm-1', 'known-beta', 'algorithm-2']
const figure = (mean, error) => `${mean.toFixed(3)} ± ${error.toFixed(3)}`
let short = 0

for (const [name, { title, settings, sweep, values }] of Object.entries(PRESETS)) {
  const points = runSweep(
    simulationSettings.parse(settings),
    { sweep, values, trials, contenders },
    new Job(),
  )
  const rows = points.map(({ value, scores }, row) => {
    const [beta, ...paper] = PAPER[name][row]
    const cells = scores.map(({ ari }, c) => {
      const [mean, error] = paper.slice(2 * c)
      const behind =
        c > 0 && mean - ari.mean > 3 * Math.hypot(ari.standardError, Math.max(error, ROUNDING))
      short += Number(behind)
      return `${figure(ari.mean, ari.standardError)}${behind ? ' †' : ''} (${figure(mean, error)})`
    })
    const [first, known, estimated] = cells
    const estimate = `${scores[2].beta.mean.toFixed(3)} (${beta.toFixed(3)})`
    return {
      [sweep]: value,
      'Algorithm 1': first,
      'Algorithm 2 with β': known,
      'Algorithm 2 with β̂': estimated,
      β̂: estimate,
    }
  })
  console.log(`\n### ${title}`)
  printTable(rows)
}
console.log(
  `\n${short} of Algorithm 2’s 60 figures are more than three combined standard errors behind (†).`,
)
