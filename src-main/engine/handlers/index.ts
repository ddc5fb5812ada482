import type { requests } from '@core/api/requests'
import type { Handlers } from '../handler'
import { dataHandlers } from './data'
import { runHandlers } from './runs'
import { viewHandlers } from './views'

export const handlers: Handlers<typeof requests> = {
  ...dataHandlers,
  ...runHandlers,
  ...viewHandlers,
}
