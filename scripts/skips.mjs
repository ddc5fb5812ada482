// Which tests did not run, from the runners' JSON reports. `needsData` marks those of real networks.
import { readFileSync } from 'node:fs'

export const skippedUnitTests = ({ testResults }) =>
  testResults.flatMap(({ name, assertionResults }) =>
    assertionResults
      .filter(({ status }) => status !== 'passed' && status !== 'failed')
      .map(({ fullName }) => ({
        title: `[unit] ${fullName}`,
        needsData: readFileSync(name, 'utf8').includes('skipSharedData'),
      })),
  )

export function skippedEndToEndTests({ suites = [], specs = [] }) {
  const here = specs.flatMap(({ title, tests }) =>
    tests
      .filter(({ status }) => status === 'skipped')
      .map(({ projectName, annotations }) => {
        const reason = annotations[0]?.description ?? 'no reason given'
        return { title: `[${projectName}] ${title} (${reason})`, needsData: /shared/.test(reason) }
      }),
  )
  return [...here, ...suites.flatMap(skippedEndToEndTests)]
}
