export const viewRequests = {}
