export const findingRequests = {}
