// The data colours live in the core, so that exported figures match the window.
export * from '@core/queries/palette'
