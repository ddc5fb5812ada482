// How a file is to be read. A data set keeps these, so that it can be read again.
import { z } from 'zod'

export const SEPARATORS = { comma: ',', semicolon: ';', tab: '\t', space: ' ', pipe: '|' } as const

export const SHAPES = ['edges', 'matrix', 'adjacency', 'nominations', 'incidence'] as const

export type Shape = (typeof SHAPES)[number]

/** A column's name, or its position from 1 if no column has that name. */
const column = z.string()

/** Corrections for one file. Whatever is absent is worked out from the file. */
export const fileSettings = z.strictObject({
  role: z.enum(['network', 'table', 'ignore']).optional(),
  encoding: z.string().optional().describe('The text encoding, such as utf-8 or windows-1252.'),
  separator: z
    .string()
    .length(1)
    .optional()
    .describe('What separates cells: comma, semicolon, tab, space, pipe or any one character.'),
  decimal: z.enum(['.', ',']).optional().describe('The decimal mark.'),
  skip: z
    .number()
    .int()
    .min(0)
    .optional()
    .describe('How many lines come before the data or its header.'),
  header: z.boolean().optional().describe('Whether the first row names the columns.'),
  shape: z
    .enum(SHAPES)
    .optional()
    .describe('How the rows give the links: edges, matrix, adjacency, nominations or incidence.'),
  source: column.optional().describe('The column of each edge’s first node.'),
  target: column.optional().describe('The column of each edge’s second node.'),
  /** Null for none. */
  weight: column.nullable().optional().describe('The column of edge weights.'),
  /** Null for none. */
  tie: column
    .nullable()
    .optional()
    .describe('In a list of pairs, the column that says whether each is linked.'),
  nominations: z
    .array(column)
    .optional()
    .describe('The columns in which each respondent names others.'),
  twoMode: z
    .boolean()
    .optional()
    .describe(
      'Whether the sources and the targets are two kinds of node, even where their ids are alike.',
    ),
  negative: z
    .enum(['drop', 'absolute'])
    .optional()
    .describe('Whether a negative weight is no link, or counts by its size.'),
  strongest: z
    .number()
    .gt(0)
    .max(1)
    .optional()
    .describe('Keep only this share of all pairs, those with the largest weights; 0.1 is a tenth.'),
  subject: z
    .union([z.literal('mean'), z.number().int().min(1)])
    .optional()
    .describe('Which matrix of a stack to open, counting from 1, or their mean.'),
  id: column.optional().describe('The column of node ids in a table.'),
  types: z.array(z.strictObject({ column, type: z.enum(['categorical', 'numeric']) })).optional(),
  /** Values that mean “missing” in one column, or in all of them. They replace the default ones. */
  missingCodes: z
    .array(z.strictObject({ column: column.optional(), codes: z.array(z.string()) }))
    .optional(),
})

export type FileSettings = z.infer<typeof fileSettings>
