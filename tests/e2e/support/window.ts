import { expect } from '@playwright/test'

export const ANALYSIS = { timeout: 180_000 }

export const button = (page, name) => page.getByRole('button', { name })
export const region = (page, name) => page.getByRole('region', { name, exact: true })
export const showView = (page, name) => page.getByRole('tab', { name }).click()

export const importDialog = (page) => page.getByRole('dialog', { name: /^Check how/ })

/** Waits until a figure's canvases show data colours, which its grey axes alone would not. */
export async function expectPainted(figure) {
  const colouredPixels = (canvases) =>
    canvases.reduce((count, canvas) => {
      const { data } = canvas
        .getContext('2d')
        .getImageData(0, 0, canvas.width || 1, canvas.height || 1)
      for (let i = 0; i < data.length; i += 4) {
        if (data[i + 3] > 100 && Math.abs(data[i] - data[i + 2]) > 70) count++
      }
      return count
    }, 0)
  await expect
    .poll(() => figure.locator('canvas').evaluateAll(colouredPixels), { timeout: 20_000 })
    .toBeGreaterThan(30)
}
