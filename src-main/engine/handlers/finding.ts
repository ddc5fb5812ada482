import type { findingRequests } from '@core/api/requests/finding'
import type { Handlers } from '../handler'

export const findingHandlers: Handlers<typeof findingRequests> = {}
