import type { projectRequests } from '@core/api/requests/project'
import type { Handlers } from '../handler'

export const projectHandlers: Handlers<typeof projectRequests> = {}
