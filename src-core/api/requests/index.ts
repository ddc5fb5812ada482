import type { z } from 'zod'
import { labRequests } from './lab'
import { cohortRequests } from './cohort'
import { communityRequests } from './communities'
import { commandRequests } from './command'
import { dataRequests } from './data'
import { exportRequests } from './exports'
import { findingRequests } from './finding'
import { layoutRequests } from './layout'
import { networkRequests } from './network'
import { nodeRequests } from './nodes'
import { projectRequests } from './project'
import { runRequests } from './runs'
import { viewRequests } from './views'

/** Everything that can be asked of the engine. */
export const requests = {
  ...dataRequests,
  ...commandRequests,
  ...runRequests,
  ...viewRequests,
  ...cohortRequests,
  ...communityRequests,
  ...labRequests,
  ...exportRequests,
  ...findingRequests,
  ...layoutRequests,
  ...networkRequests,
  ...nodeRequests,
  ...projectRequests,
}

type Requests = typeof requests
export type RequestName = keyof Requests
export type RequestInput<Name extends RequestName> = z.input<Requests[Name]['input']>
export type ParsedInput<Name extends RequestName> = z.output<Requests[Name]['input']>
export type RequestOutput<Name extends RequestName> = Required<Requests[Name]>['output']
