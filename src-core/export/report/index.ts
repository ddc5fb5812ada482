// One HTML file that needs nothing else, and whose policy forbids scripts and requests outright.
import type { RunSummary } from '../../analysis/summary'
import { formatCount, plural } from '../../base/numbers'
import { METHODS, reads } from '../../methods/descriptors'
import { weightScaleOf } from '../../methods/options'
import { commandLine, optionsOnShow } from '../../wording/command'
import { runFinding } from '../../wording/run-finding'
import type { Export } from '../context'
import { drawFigure } from '../figures'
import { hasFigure } from '../figures/available'
import type { Figure } from '../figures/svg'
import { markup } from '../markup'
import { FIGURES } from '../options'
import { methodsParagraph } from './methods'
import { outcomeSection } from './outcome'
import { STYLE } from './style'
import { groundsSection, plainWords, stabilitySection } from './trust'

const CHOSEN = 'Chosen from the data'

function settingsTable(summary: RunSummary) {
  const { options, method, reason, covariate, pairCovariates = [], nodes } = summary
  const covariates = [
    ...(covariate ? [`${covariate.name} (${plural(covariate.levels.length, 'level')})`] : []),
    ...pairCovariates.map(({ name }) => name),
  ]
  const bins = options.bins.map(
    (bin) =>
      `${bin.column}: ${'cuts' in bin ? `at ${bin.cuts.join(', ')}` : `${bin.quantiles} quantile bins`}`,
  )
  const rows = {
    Method: METHODS[method].label,
    'Why this method': reason,
    Covariate: covariates.join('; ') || 'None',
    Cuts: bins.join('; '),
    'Missing values':
      (covariate || pairCovariates.some(({ kind }) => kind === 'distance')) &&
      (options.missing === 'level' ? 'A level of their own' : 'Left out'),
    'Number of communities': options.communities ?? CHOSEN,
    'Candidate blocks': options.blocks?.join(', '),
    Dimensions: options.dimension,
    'Netted dimensions': options.nettedDimension,
    'Eigenvalues in the scree': options.scree,
    'Effect (β)': reads(method, 'beta') && String(options.beta),
    Direction: options.directed ? 'Kept' : 'Not used',
    Weights: options.weight
      ? `${options.weight} (${summary.weightScale?.scale ?? weightScaleOf(options)})`
      : 'Not used',
    'Smallest component': options.minComponent,
    'Compared with': options.truth,
    Outcome: options.outcome,
    'Outcome taken as': options.outcomeAs,
    Seed: String(options.seed),
    'Nodes analysed': formatCount(nodes.analysed),
  }
  const shown = Object.entries(rows).flatMap(([name, value]) =>
    value ? markup`<tr><th scope="row">${name}</th><td>${value}</td></tr>\n` : [],
  )
  return markup`<table>${shown}</table>`
}

const numbered = ({ title, caption, svg }: Figure, index: number) =>
  markup`<figure>${svg}<figcaption><b>Figure ${index + 1}. ${title}.</b> ${caption}</figcaption></figure>\n`

export function writeReport({ dataset, run, drawing, job }: Export): string[] {
  const { summary, names } = run
  const finding = runFinding(dataset, run)
  const methods = methodsParagraph(dataset, summary)
  const references = methods.references.map((text) => markup`<li>${text}</li>\n`)
  const figures = FIGURES.flatMap((name, index) => {
    job.tick(index / FIGURES.length)
    return hasFigure(summary, name) ? drawFigure(dataset, run, name, drawing) : []
  })
  const [lead, ...others] = figures.map(numbered)
  const { name, simulated, graph } = dataset
  const title = simulated && !/simulated/i.test(name) ? `${name} (simulated)` : name
  const size = `${plural(graph.nodeCount, 'node')}, ${plural(graph.edgeCount, 'edge')}`
  const warnings = [...new Set([...finding.warnings, ...dataset.warnings])]

  const page = markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}: Netout report</title>
<style>${STYLE}</style>
</head>
<body><main>
<header><p>${[title, size, names.run].filter(Boolean).join(' · ')}</p><h1>${finding.headline}</h1></header>
${plainWords(summary, finding)}
${warnings.map((warning) => markup`<p class="warning">${warning}</p>\n`)}
${lead}
${groundsSection(summary, finding)}
${others}
${stabilitySection(run)}
${outcomeSection(run)}
<h2>Methods</h2>
<p>${methods.text}</p>
<h2>Settings</h2>
${settingsTable(summary)}
<h2>To reproduce this run</h2>
<p>In the folder that holds the data, or the saved project:</p>
<pre>${commandLine(dataset, optionsOnShow(summary))}</pre>
${references.length > 0 && markup`<h2>References</h2><ul>${references}</ul>`}
</main></body>
</html>
`
  return [page.text]
}
