import type { exportRequests } from '@core/api/requests/exports'
import type { Handlers } from '../handler'

export const exportHandlers: Handlers<typeof exportRequests> = {}
