import { join } from 'node:path'

/** Its name tells the host, without reading it, whether it is worth offering after a crash. */
export const recoveryFile = (folder: string, unsaved: boolean) =>
  join(folder, unsaved ? 'unsaved.netout' : 'saved.netout')
