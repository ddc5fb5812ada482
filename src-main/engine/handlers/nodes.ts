import type { nodeRequests } from '@core/api/requests/nodes'
import type { Handlers } from '../handler'

export const nodeHandlers: Handlers<typeof nodeRequests> = {}
