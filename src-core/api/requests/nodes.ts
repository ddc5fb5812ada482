export const nodeRequests = {}
