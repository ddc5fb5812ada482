export const networkRequests = {}
