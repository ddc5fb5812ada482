import type { requests } from '@core/api/requests'
import type { Handlers } from '../handler'
import { labHandlers } from './lab'
import { cohortHandlers } from './cohort'
import { communityHandlers } from './communities'
import { commandHandlers } from './command'
import { dataHandlers } from './data'
import { exportHandlers } from './exports'
import { findingHandlers } from './finding'
import { layoutHandlers } from './layout'
import { networkHandlers } from './network'
import { nodeHandlers } from './nodes'
import { projectHandlers } from './project'
import { runHandlers } from './runs'
import { viewHandlers } from './views'

export const handlers: Handlers<typeof requests> = {
  ...dataHandlers,
  ...commandHandlers,
  ...runHandlers,
  ...viewHandlers,
  ...cohortHandlers,
  ...communityHandlers,
  ...labHandlers,
  ...exportHandlers,
  ...findingHandlers,
  ...layoutHandlers,
  ...networkHandlers,
  ...nodeHandlers,
  ...projectHandlers,
}
