export interface OutcomeTest {
  column: string
  pValue: number
}
