import { z } from 'zod'

export interface RequestDefinition<Input extends z.ZodType = z.ZodType, Output = unknown> {
  /** Jobs run one at a time and can be cancelled. Queries change nothing and are answered even mid-job. */
  kind: 'job' | 'query'
  input: Input
  /** Carries the result's type; never set. */
  output?: Output
}

const define =
  (kind: RequestDefinition['kind']) =>
  <Output>() =>
  <Shape extends z.ZodRawShape>(
    shape: Shape,
  ): RequestDefinition<ReturnType<typeof z.strictObject<Shape>>, Output> => ({
    kind,
    input: z.strictObject(shape),
  })

export const job = define('job')
export const query = define('query')

/** A file that the user chose. Only the host can turn a path into a token, and only the engine back. */
export const fileRef = z.strictObject({ token: z.string(), name: z.string() })
export type FileRef = z.infer<typeof fileRef>

export const runId = z.number().int()
