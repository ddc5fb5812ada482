import type { ParsedInput, RequestName, RequestOutput } from '@core/api/requests'
import type { Job } from '@core/base/job'
import type { Session } from './session'

/** The engine's answers to one group of requests. */
export type Handlers<Group> = {
  [Name in keyof Group & RequestName]: (
    input: ParsedInput<Name>,
    session: Session,
    job: Job,
  ) => RequestOutput<Name>
}
