import { onBeforeUnmount, onMounted, type Ref } from 'vue'

export function useResize(element: Readonly<Ref<HTMLElement | null>>, onResize: () => void): void {
  const observer = new ResizeObserver(onResize)
  onMounted(() => observer.observe(element.value!))
  onBeforeUnmount(() => observer.disconnect())
}
