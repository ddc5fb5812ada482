export const exportRequests = {}
