const MOST_SHOWN_SINGLY = 100

/** Whether there are too many communities to show one by one, so that their distribution is shown. */
export const isMany = (communities: unknown[]) => communities.length > MOST_SHOWN_SINGLY
