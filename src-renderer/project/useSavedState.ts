import { onScopeDispose, watch, watchEffect } from 'vue'
import { useData } from '../state/data'
import { useHost } from '../engine/host'
import { useRuns } from '../state/runs'
import { useProject } from '../state/project'

/** Keeps the title, and the host's guard against losing work, in step with the engine. */
export function useSavedState(): void {
  const { desktop } = useHost()
  const data = useData()
  const project = useProject()
  const runs = useRuns()

  watch([() => data.dataset, () => runs.records], ([dataset, records], [previous]) => {
    // After a large run the engine is slow to answer, and the user could quit meanwhile.
    if (dataset === previous && records.length > 0) project.assumeUnsaved()
    // The call fails only when the engine is gone, which is reported in its own right.
    project.refresh().catch(() => {})
  })

  watchEffect(() => {
    const mark = project.unsaved ? '• ' : ''
    document.title = data.dataset ? `${mark}${project.name} — Netout` : 'Netout'
    desktop?.setUnsaved(project.unsaved)
  })

  if (desktop) return
  function warn(event: BeforeUnloadEvent) {
    if (!project.unsaved) return
    event.preventDefault()
    event.returnValue = true
  }
  window.addEventListener('beforeunload', warn)
  onScopeDispose(() => window.removeEventListener('beforeunload', warn))
}
