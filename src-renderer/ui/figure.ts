import type { Group } from '@core/queries/appearance'
import type { EChartsOption } from 'echarts'
import { inject, onBeforeUnmount, provide, shallowReactive, type InjectionKey } from 'vue'

/** What the contents of a figure card tell it, so that it can save them as one picture. */
export interface FigureParts {
  chart?: () => { option: EChartsOption; width: number; height: number }
  /** A figure that is already the text of a file, in place of a chart and its legend. */
  svg?: () => string | Promise<string>
  legend?: () => Group[]
}

const PARTS: InjectionKey<FigureParts> = Symbol('figure parts')

export function collectFigureParts(): FigureParts {
  const parts = shallowReactive<FigureParts>({})
  provide(PARTS, parts)
  return parts
}

/** Does nothing outside a figure card. */
export function offerFigurePart<Name extends keyof FigureParts>(
  name: Name,
  part: FigureParts[Name],
): void {
  const parts = inject(PARTS, null)
  if (!parts) return
  parts[name] = part
  onBeforeUnmount(() => {
    if (parts[name] === part) delete parts[name]
  })
}
