import binary from './binary.generated'

let compiled: WebAssembly.Module | undefined

/** The kernels of assembly/, compiled at the first need. */
export function kernelModule(): WebAssembly.Module {
  return (compiled ??= new WebAssembly.Module(
    Uint8Array.from(atob(binary), (letter) => letter.charCodeAt(0)),
  ))
}
