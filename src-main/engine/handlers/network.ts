import type { networkRequests } from '@core/api/requests/network'
import type { Handlers } from '../handler'

export const networkHandlers: Handlers<typeof networkRequests> = {}
