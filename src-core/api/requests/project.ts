export const projectRequests = {}
